const QUIET_MS = 2000;

/** Prints what is going on, but only once the work has been quiet for a while. */
export function slowProgress(): (text: string) => void {
  let last = performance.now();
  return (text) => {
    if (performance.now() - last < QUIET_MS) return;
    last = performance.now();
    console.error(`${text.trim()}…`);
  };
}
