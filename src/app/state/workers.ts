import { wrap } from 'comlink';

/** A worker's service, whose calls end as undefined when it is stopped and fail when it dies. */
export function connect<Service>(worker: Worker) {
  let cancel = () => {};
  let fail: (reason: string) => void = () => {};
  const stopped = new Promise<undefined>((resolve, reject) => {
    cancel = () => resolve(undefined);
    fail = (reason) => reject(new Error(reason));
  });
  worker.onerror = (event) => fail(event.message || 'worker');
  // A failure is reported by the call that meets it.
  stopped.catch(() => {});
  return {
    service: wrap<Service>(worker),
    answer: <Call extends Promise<unknown>>(call: Call) => Promise.race([call, stopped]),
    fail,
    stop() {
      cancel();
      worker.terminate();
    },
  };
}

export type Connection<Service> = ReturnType<typeof connect<Service>>;
