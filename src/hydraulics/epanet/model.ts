import type { Point } from '../../geo/position';
import type { DemandCategory, FromModel, PumpCurve, ValveType } from '../../model/field-spec';
import type { Key } from '../../model/elements';
import type { ModelFile } from '../../model/project';
import type { HeadLossFormula } from '../head-loss';

/** A network as EPANET sees it, in SI. */

interface Part {
  label: string;
  /** Undefined for the helpers that stand for no element. */
  key?: Key;
  origin?: FromModel;
}

export interface ModelNode extends Part {
  type: 'junction' | 'reservoir' | 'tank';
  /** A reservoir's head; a tank's floor. */
  elevation: number;
  demands: DemandCategory[];
  tank?: { initial: number; min: number; max: number; diameter: number };
  point?: Point;
}

export interface ModelLink extends Part {
  type: 'pipe' | 'pump' | 'valve';
  from: ModelNode;
  to: ModelNode;
  length: number;
  diameter: number;
  roughness: number;
  minorLoss: number;
  status: 'OPEN' | 'CLOSED' | 'CV';
  valveType?: ValveType;
  setting?: number;
  curve?: PumpCurve;
  power?: number;
  heldOpen?: boolean;
  vertices?: readonly Point[];
}

export interface Model {
  title: string;
  /** Junctions, reservoirs, tanks; and pipes, pumps, valves. That is how the engine numbers them. */
  nodes: readonly ModelNode[];
  links: readonly ModelLink[];
  formula: HeadLossFormula;
  flowUnits: string;
  patterns: Readonly<Record<string, readonly number[]>>;
  hours: number;
  file: ModelFile | null;
}

export function inEngineOrder<P extends ModelNode | ModelLink>(parts: readonly P[]): P[] {
  return ['junction', 'reservoir', 'tank', 'pipe', 'pump', 'valve'].flatMap((type) =>
    parts.filter((part) => part.type === type),
  );
}
