let request: Promise<boolean> | undefined;

/** Asks the browser, once a visit, not to clear its storage when space runs short. Says whether it agreed. */
export function requestPersistence(): Promise<boolean> {
  // An insecure page has no storage manager.
  return (request ??= Promise.resolve(navigator.storage?.persist?.() ?? false).catch(() => false));
}
