import { WRITERS } from '../../src/formats/outputs';
import { gridTown } from '../support/networks';
import { designed } from '../support/samples';
import { report, shown } from './report';

const output = await designed(gridTown(2000));
const start = performance.now();
const reached = new Map();
const bytes = await WRITERS['.zip']({
  ...output,
  onProgress: (_, file) => reached.has(file) || reached.set(file, performance.now() - start),
});
const total = performance.now() - start;
const parts = [...reached].map(
  ([file, at], i, all) => `${file.replace(/^\w+\./, '')} ${shown((all[i + 1]?.[1] ?? total) - at)}`,
);
report(
  'The whole set of documents for 2,000 pipes, cold, ms',
  total,
  15_000,
  `${shown(bytes.length / 1000)} kB; ${parts.join(', ')}`,
);
