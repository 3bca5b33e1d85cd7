import { expect, test } from 'vitest';
import { parcelsOf, unpacker } from '../../src/app/state/results-relay';
import { designProject } from '../../src/design/design-project';
import { DesignCache } from '../../src/design/cache';
import { applyPatch } from '../../src/model/change';
import { gridTown, seeded } from '../support/networks';
import { randomEdit } from '../support/random-edits';

test.each([
  [60, 80],
  [2500, 4],
])('results sent as changes arrive whole (%i pipes)', (pipes, steps) => {
  const [random, memory] = [seeded(pipes), new DesignCache()];
  let [project, sent, held] = [gridTown(pipes)];
  for (let step = 0; step < steps; step++) {
    const [results, unpack] = [designProject(project, undefined, memory), unpacker(held)];
    for (const parcel of parcelsOf(sent, results)) held = unpack(structuredClone(parcel));
    expect(held).toEqual(results);
    [sent, project] = [results, applyPatch(project, randomEdit(project, random, true).after)];
  }
});
