import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { networkOf } from '../../src/model/network';
import { scratch } from '../support/cli';
import { cutInTen, SURCHARGED_SEEDS, surchargedNetwork } from '../support/surcharged-networks';

const RECORD = 'test/fixtures/swmm-levels.json';

/** The mean head of each reported node, from SWMM's binary output. */
function meanHeads(bytes) {
  const closing = (i) => bytes.readInt32LE(bytes.length - 24 + 4 * i);
  const start = closing(2);
  const periods = closing(3);
  const count = bytes.readInt32LE(16);
  const size = (bytes.length - 24 - start) / periods;
  // A period holds its date, and then six values for each node, of which the head is the second.
  const head = (period, node) => bytes.readFloatLE(start + period * size + 8 + 24 * node + 4);
  const ids = [];
  for (let at = closing(0); ids.length < count; at += 4 + bytes.readInt32LE(at))
    ids.push(bytes.toString('latin1', at + 4, at + 4 + bytes.readInt32LE(at)));
  const mean = (node) =>
    Array.from({ length: periods }, (_, i) => head(i, node)).reduce((a, b) => a + b) / periods;
  return new Map(ids.map((id, node) => [id, Number(mean(node).toFixed(4))]));
}

/** Records the levels that the unit tests compare with, if RASANTE_SWMM names EPA SWMM's program. */
export function recordSwmmLevels() {
  const program = process.env.RASANTE_SWMM;
  if (!program) return console.log('RASANTE_SWMM is not set, so the recorded levels of SWMM stand.');
  const folder = scratch();
  const [model, report, output] = ['inp', 'rpt', 'out'].map((ending) => join(folder, `model.${ending}`));
  const levels = (project, damping) => {
    writeFileSync(model, cutInTen(project, damping));
    spawnSync(program, [model, report, output]);
    const heads = meanHeads(readFileSync(output));
    return networkOf(project).nodes.map(({ id }) => heads.get(id));
  };
  const rows = SURCHARGED_SEEDS.map(surchargedNetwork).map((project) =>
    JSON.stringify({ usual: levels(project, 'PARTIAL'), undamped: levels(project, 'NONE') }),
  );
  writeFileSync(RECORD, `[\n${rows.join(',\n')}\n]\n`);
}
