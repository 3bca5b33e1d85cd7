import { compareAlternatives } from '../../design/compare';
import { expose } from 'comlink';
import { designProject, engineFor } from '../../design/design-project';
import { DesignCache } from '../../design/cache';
import { recordDesign } from '../../design/record-design';
import type { Results } from '../../design/results';
import { allowedSpacings } from '../../design/sewer/spacing';
import { runDay } from '../../design/supply/day';
import { applyPatch, type Patch } from '../../model/change';
import { EMPTY_PROJECT, type Project } from '../../model/project';
import { storeDesign } from '../storage/design-record';
import { chunksOf, type ResultsChunk } from './results-chunks';

/** A copy of the project, kept up by patches so that the terrain crosses over only once. */
let project = EMPTY_PROJECT;
/** The results of that very project. */
let designed: Promise<Results> | undefined;

const cache = new DesignCache();
/** What the page was last sent. */
let sent: Results | undefined;

const design = async (one: Project, known?: DesignCache) => designProject(one, await engineFor(one), known);

const service = {
  /** The lock is let go only when the worker ends, however it ends. */
  holdLock: (name: string) =>
    new Promise<void>((held) => void navigator.locks.request(name, () => new Promise(() => held()))),
  async design(patch: Patch, deliver: (chunk: ResultsChunk) => void) {
    const results = await (designed = design((project = applyPatch(project, patch)), cache));
    await Promise.all(Array.from(chunksOf(sent, results), (chunk) => deliver(chunk)));
    sent = results;
  },
  /** Stored from here, since copying a city's design would hold the page. */
  async storeDesign(id: string, revision: number, which: 'saved' | 'current') {
    const asked = project;
    const results = await designed;
    const record = which === 'saved' ? asked.savedDesign : results && recordDesign(asked, results);
    if (record) await storeDesign(id, { revision, design: record });
  },
  asDesigned: () => design({ ...project, mode: 'design' }),
  allowedSpacings: async () => allowedSpacings(project, await engineFor(project)),
  compare: async () => compareAlternatives(project, await (designed ?? design(project))),
  async day() {
    const asked = project;
    const water = (await designed)?.water;
    const engine = await engineFor(asked);
    return water && engine ? runDay(asked, water, engine) : [];
  },
};

export type DesignService = typeof service;
expose(service);
