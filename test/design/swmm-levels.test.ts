import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { designProject } from '../../src/design/design-project';
import { networkOf } from '../../src/model/network';
import { SURCHARGED_SEEDS, surchargedNetwork } from '../support/surcharged-networks';

/** The levels that EPA SWMM 5.2.4 reaches, as `npm run bench swmm` records them. */
const RECORDED = JSON.parse(readFileSync('test/fixtures/swmm-levels.json', 'utf8'));

/** Whether a node drains through an overloaded pipe whose outlet is not under water. SWMM damps that drawdown. */
function isAboveDrawdown(network, results, key) {
  const [link] = network.linksOutOf(key);
  if (!link) return false;
  const { laid, waterDown } = results.sewers.get(link.key);
  const drawsDown = laid.hydraulics.surcharged && waterDown < laid.invertDown + laid.size.diameter;
  return drawsDown || isAboveDrawdown(network, results, link.to);
}

test.each(SURCHARGED_SEEDS)("network %i has SWMM's levels, to 2 cm", (seed) => {
  const project = surchargedNetwork(seed);
  const network = networkOf(project);
  const results = designProject(project);
  const { usual, undamped } = RECORDED[seed - 1];
  expect(results.findings.filter(({ rule }) => rule === 'drowned').length).toBeGreaterThan(4);
  network.nodes.forEach(({ key, id }, i) => {
    const level = results.nodes.get(key).waterLevel;
    const references = isAboveDrawdown(network, results, key) ? [usual[i], undamped[i]] : [usual[i]];
    expect(Math.min(...references.map((one) => Math.abs(level - one))), id).toBeLessThan(0.02);
    expect(level - usual[i], id).toBeGreaterThan(-0.02);
    expect(level - usual[i], id).toBeLessThan(0.03);
  });
});
