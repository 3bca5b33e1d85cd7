export const shown = (value) => Math.round(value).toLocaleString('en');

export function timed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export function report(name, figure, target, remark) {
  const met = figure <= target;
  if (!met) process.exitCode = 1;
  console.log(`${name}: ${shown(figure)} (target ${shown(target)}, ${met ? 'met' : 'MISSED'}); ${remark}`);
}

export const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];
