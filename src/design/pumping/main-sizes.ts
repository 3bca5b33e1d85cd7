import { isLocked, type Link } from '../../model/elements';
import { materialName } from '../../model/typing-rules';
import { nominalMmOf, SAME_DIAMETER, sameName } from '../../standards/catalogue';
import { listedName, PressureCatalogue } from '../../standards/pressure-catalogue';
import {
  asPumped,
  pumpedBasis,
  pumpedSeries,
  type PumpedPipe,
  type Series,
} from '../../standards/pumped-pipes';
import { keeps, keepsSize, type Job } from '../job';
import type { Stretch } from './route';

const isOf = ([{ material }]: Series, name: string | undefined) =>
  sameName(materialName(material), listedName(materialName(name)) ?? '');

/** The pipes that a line's links may take, or must keep. */
export class MainSizes {
  readonly leastNominal: number;
  private readonly basis;
  private readonly all: Series[];
  private readonly catalogue: PressureCatalogue;
  private readonly made = new Map<Link, Map<unknown, readonly PumpedPipe[]>>();

  constructor(
    private readonly job: Job,
    private readonly links: readonly Link[],
    clean: boolean,
  ) {
    const basis = (this.basis = pumpedBasis(job.basis));
    this.all = pumpedSeries(basis);
    this.catalogue = new PressureCatalogue(basis.water);
    this.leastNominal = this.catalogue.isOwn
      ? 0
      : ((clean ? basis.water : basis.pumping).min_nominal_mm ?? 0);
  }

  /** The sizes to compare. None if a locked material is not on offer. */
  get offered(): Series[] {
    const locked = this.links.find(
      (link) => !keepsSize(this.job, link) && isLocked(link, 'material'),
    )?.material;
    const { material } = this.basis.pumping;
    const name = locked ?? (material === 'any' || this.catalogue.isOwn ? undefined : material);
    return this.all
      .filter((series) => series[0].nominalMm >= this.leastNominal && (!name || isOf(series, name)))
      .map((series) =>
        name === materialName(name) ? series : series.filter((pipe) => sameName(pipe.material, name ?? '')),
      )
      .filter((series) => series.length);
  }

  /** No smaller pipe of its material is allowed, so only larger pumps can scour it. */
  isSmallest({ nominalMm, material }: Series[number]): boolean {
    const alike = this.all.filter((series) => isOf(series, material));
    return !(alike.length ? alike : this.all).some(
      ([pipe]) => pipe.nominalMm >= this.leastNominal && pipe.nominalMm < 0.9 * nominalMm,
    );
  }

  /** A size on offer, as one link would have it. A kept pipe's roughness says nothing of its rivals'. */
  classesOf(link: Link, series: Series): readonly PumpedPipe[] {
    const own = keepsSize(this.job, link)
      ? {}
      : { hazenC: link.hazenC, roughness: link.roughness, modulus: link.modulus };
    return this.once(link, series, () => series.map((pipe) => asPumped(this.basis, own, pipe)));
  }

  /** Undefined if the link must keep a size that it does not state. */
  kept({ link, start }: Stretch): readonly PumpedPipe[] | undefined {
    const reachClass = this.followsClasses(link)
      ? link.classes?.findLast(([from]) => from <= start)?.[1]
      : undefined;
    const classes = this.once(link, reachClass, () =>
      this.stated(link, reachClass).map((pipe) => asPumped(this.basis, link, pipe)),
    );
    return classes.length ? classes : undefined;
  }

  /** Classes from an earlier design hold only while the link's own size and material are still the heaviest of them. */
  private followsClasses(link: Link): boolean {
    const { classes = [], nominal, diameter } = link;
    if (!keeps(this.job, link, 'diameter') || isLocked(link, 'material')) return false;
    const pipes = classes.map(([, material]) => this.catalogue.given({ nominal, material }));
    const rating = Math.max(...pipes.map((pipe) => pipe?.rating ?? NaN));
    const heaviest = pipes.find((pipe) => pipe?.rating === rating);
    return (
      !!heaviest &&
      sameName(link.material, heaviest.material ?? '') &&
      Math.abs((diameter ?? heaviest.diameter) - heaviest.diameter) < SAME_DIAMETER
    );
  }

  private stated(link: Link, reachClass: string | undefined): Series {
    const { nominal, existing } = link;
    // A locked name beats the bore and the class that are left over from an earlier design.
    const byName = !keeps(this.job, link, 'diameter');
    const diameter = byName || reachClass ? undefined : link.diameter;
    const material =
      reachClass ?? (byName && !isLocked(link, 'material') ? materialName(link.material) : link.material);
    const classless = material === materialName(material);
    const named = this.all.filter(([pipe]) => pipe.nominalMm === nominalMmOf(nominal));
    const { pumping, water } = this.basis;
    const series = material
      ? named.find((one) => isOf(one, material))
      : (named.find((one) => isOf(one, pumping.material === 'any' ? water.material : pumping.material)) ??
        named[0]);
    // A new pipe that is named by size and material alone still has its classes chosen.
    if (series && classless && diameter === undefined)
      return existing ? [{ ...series[0], material, rating: undefined }] : series;
    const pipe = this.catalogue.given({ diameter, nominal, material });
    // The catalogue would lend a class that it lacks the usual one.
    return pipe && (diameter !== undefined || sameName(pipe.material, material ?? '')) ? [pipe] : [];
  }

  private once(link: Link, what: unknown, make: () => readonly PumpedPipe[]): readonly PumpedPipe[] {
    const known = this.made.get(link) ?? new Map<unknown, readonly PumpedPipe[]>();
    const pipes = known.get(what) ?? make();
    this.made.set(link, known.set(what, pipes));
    return pipes;
  }
}
