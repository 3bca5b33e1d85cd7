import { chainages } from '../../geo/length';
import type { Link } from '../../model/elements';
import { systemOf } from '../../model/systems';
import type { GroundLine } from '../ground';
import type { Job } from '../job';
import { groundShape, type GroundShape } from './ground-shape';

/** A link that carries sewage, with what the steps of the design have learnt of it so far. */
export interface Pipe {
  link: Link;
  length: number;
  ground?: GroundShape;
  /** Every point of it, for a pipe under pressure. */
  groundLine?: GroundLine;
  groundHasGap: boolean;
  /** Takes the flow of its upstream manhole; the other pipes that leave it start dry. */
  carries: boolean;
  /** The pipe that carries this one's flow on. */
  next?: Pipe;
  inlets: Pipe[];
  flows?: { initial: number; final: number; mean: number; leaked: number; people: number };
}

/** With the force mains, pumps and valves through which the flow reaches the sewers below. */
export function sewagePipes({ network, ground }: Job): Pipe[] {
  return network.links
    .filter((link) => systemOf(network, link) === 'sewer')
    .map((link) => {
      const path = network.path(link);
      const marks = chainages(path);
      const length = link.surveyedLength ?? marks[marks.length - 1];
      const line = ground.along(link, path, marks);
      const isSewer = link.kind === 'sewer';
      return {
        link,
        length,
        ground: isSewer ? line && groundShape(line, length) : undefined,
        groundLine: isSewer ? undefined : line,
        groundHasGap: !!line?.hasGap,
        carries: false,
        inlets: [],
      };
    });
}
