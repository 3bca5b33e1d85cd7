import { uniformFlowBySlope } from '../../hydraulics/depth-table';
import { headLost, type JunctionLoss } from '../../hydraulics/junction-loss';
import { backwaterLeft, BOUNDED_DEPTH_RATIO } from '../../hydraulics/water-surface';
import type { SewerRules } from '../../standards/sewer-limits';

/**
 * The search cannot know the water levels, which depend on pipes that it has yet to lay. So it works by induction:
 * if no pipe's outlet is filled beyond the clear ratio, then no manhole's water stands above the bound given here.
 */

/** The y/D to which the water below may fill a designed pipe's outlet. */
export const clearRatioOf = (rules: SewerRules) => Math.min(rules.max_depth_ratio ?? 1, BOUNDED_DEPTH_RATIO);

export interface FlowingPipe {
  flow: number;
  diameter: number;
  manningN: number;
  length: number;
  loss: JunctionLoss;
}

/** How high the water can stand over a pipe's upstream invert, by the pipe's fall. */
export function headDepthBound({ flow, diameter, manningN, length, loss }: FlowingPipe, clearRatio: number) {
  const uniformAt = uniformFlowBySlope(flow, diameter, manningN);
  return (fall: number): number => {
    const uniform = uniformAt(fall / length);
    // A pipe that is overloaded fails, however its inlets lie.
    if (!uniform) return clearRatio * diameter;
    const { depth, area } = uniform;
    return depth + backwaterLeft(depth, clearRatio * diameter, fall) + headLost(loss, flow, diameter, area);
  };
}
