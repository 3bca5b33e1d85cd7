import { isLocked, type Link } from '../../model/elements';
import { Catalogue, type PipeSize } from '../../standards/catalogue';
import { designFlow, manningFor, undersize, type SewerRules } from '../../standards/sewer-limits';
import { keeps, keepsSize, type Job } from '../job';
import { memoize } from '../cache';
import { slopeLimits, type SlopeLimits } from './slope-limits';

export type SizeChooser = (link: Link) => readonly PipeSize[];

export interface SizeRules {
  sizesOf: SizeChooser;
  limitsOf: ReturnType<typeof limitsCache>;
}

/** The sizes and slope limits of the sewers, which are kept from one design to the next. */
export function sizeRulesOf(job: Job, townPopulation: number): SizeRules {
  const rules = job.basis.sewer;
  const isSmallTown = townPopulation > 0 && townPopulation < (rules.small_town_population ?? 0);
  return memoize<SizeRules>(job.cache, 'choosers')(0, [job.basis, job.mode, isSmallTown], () => ({
    sizesOf: sizeChooser(job, townPopulation),
    limitsOf: limitsCache(rules),
  }));
}

/** The sizes that a link may take; none if it must keep one that it does not state. */
function sizeChooser({ basis: { sewer: rules }, mode }: Job, townPopulation: number): SizeChooser {
  const job = { mode };
  const catalogue = new Catalogue(rules);
  const largeEnough = (sizes: readonly PipeSize[], branch?: boolean) => {
    const allowed = sizes.filter((size) => !undersize(rules, { branch }, size, townPopulation));
    return allowed.length ? allowed : sizes.slice(-1);
  };
  const mains = largeEnough(catalogue.sizes);
  const branches = largeEnough(catalogue.sizes, true);
  return (link) => {
    if (keepsSize(job, link)) {
      // A locked name beats a bore that is left over from an earlier design.
      const byName = !keeps(job, link, 'diameter') && catalogue.given({ ...link, diameter: undefined });
      const stale =
        byName && link.diameter !== undefined && Math.abs(link.diameter / byName.diameter - 1) > 0.08;
      const size = stale ? byName : catalogue.given(link);
      return size ? [size] : [];
    }
    if (link.material === undefined || !isLocked(link, 'material')) return link.branch ? branches : mains;
    return largeEnough(catalogue.ofMaterial(link.material) ?? [], link.branch);
  };
}

/** Most pipes of a town run at the code's minimum flow, and share their limits. */
function limitsCache(rules: SewerRules) {
  const atMinimumFlow = new Map<PipeSize, SlopeLimits>();
  const minimum = designFlow(rules, 0);
  return (link: Link, initial: number, final: number) => (size: PipeSize) => {
    const shared = final === minimum && link.manningN === undefined ? atMinimumFlow : undefined;
    const limits =
      shared?.get(size) ?? slopeLimits(rules, size.diameter, manningFor(rules, link, size), initial, final);
    shared?.set(size, limits);
    return limits;
  };
}
