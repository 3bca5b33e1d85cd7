import { wrap } from 'comlink';

/** A worker's service, whose calls end as undefined when it is stopped and fail when it dies. */
export function connect<Service>(worker: Worker) {
  let cancel = () => {};
  const stopped = new Promise<undefined>((resolve, reject) => {
    cancel = () => resolve(undefined);
    worker.onerror = (event) => reject(new Error(event.message || 'worker'));
  });
  // A failure is reported by the call that meets it.
  stopped.catch(() => {});
  return {
    service: wrap<Service>(worker),
    answer: <Call extends Promise<unknown>>(call: Call) => Promise.race([call, stopped]),
    stop() {
      worker.terminate();
      cancel();
    },
  };
}

export type Connection<Service> = ReturnType<typeof connect<Service>>;
