/** Stores the whole app for use with no network. It waits for the first project to be up, so as not to slow that. */
export function keepOffline(): void {
  // A page that is not secure has no service workers, and works online all the same.
  if (import.meta.env.PROD) navigator.serviceWorker?.register('./sw.js').catch(() => {});
}
