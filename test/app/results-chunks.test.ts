import { expect, test } from 'vitest';
import { chunksOf, chunkAssembler } from '../../src/app/state/results-chunks';
import { designProject } from '../../src/design/design-project';
import { DesignCache } from '../../src/design/cache';
import { applyPatch } from '../../src/model/change';
import { gridTown, seeded } from '../support/networks';
import { randomEdit } from '../support/random-edits';

test.each([
  [60, 80],
  [2500, 4],
])('results sent as changes arrive whole (%i pipes)', (pipes, steps) => {
  const random = seeded(pipes);
  const memory = new DesignCache();
  let project = gridTown(pipes);
  let sent;
  let held;
  for (let step = 0; step < steps; step++) {
    const results = designProject(project, undefined, memory);
    const unpack = chunkAssembler(held);
    for (const chunk of chunksOf(sent, results)) held = unpack(structuredClone(chunk));
    expect(held).toEqual(results);
    [sent, project] = [results, applyPatch(project, randomEdit(project, random, true).after)];
  }
});
