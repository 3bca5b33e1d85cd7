import type { Results, SewerResult } from '../../design/results';
import { formulaSlope } from '../../hydraulics/part-full';
import type { Link, Node } from '../../model/elements';
import type { SewerHydraulics } from '../../standards/sewer-checks';
import { designFlow, type SewerRules } from '../../standards/sewer-limits';
import { rounded, type Properties } from './rounded';
import { stationResults } from './station-results';

/** These add to a feature's properties in place: a city has too many for each to be built twice. */

export function addNodeResults(to: Properties, results: Results, node: Node): void {
  const { invert, depth, waterLevel, manholeType, manholeDiameter, cost } = results.nodes.get(node.key) ?? {};
  const station = results.stations.get(node.key);
  if (station) Object.assign(to, stationResults(node, station));
  // A locked level is an input, and must come back as it went.
  if (!node.locked?.includes('invert_m')) to.invert_m = rounded(invert, 4);
  to.depth_m = rounded(depth, 4);
  to.water_level_m = rounded(waterLevel, 4);
  to.manhole_type = manholeType ?? null;
  to.manhole_diameter_m = rounded(manholeDiameter, 2);
  to.cost = rounded(cost, 2);
}

export function addSewerResults(to: Properties, result: SewerResult, rules: SewerRules, link: Link): void {
  const { laid, initialFlow } = result;
  if (laid) {
    to.diameter_mm = rounded(laid.size.diameter, 6, 1000);
    to.nominal = laid.size.nominal ?? null;
    to.material = laid.size.material ?? null;
    to.invert_up_m = rounded(laid.invertUp, 9);
    to.invert_down_m = rounded(laid.invertDown, 9);
  }
  to.starts_dry = result.startsDry;
  to.length_m = rounded(result.length, 4);
  if (!link.locked?.includes('slope')) to.slope = rounded(laid?.slope, 8);
  to.slope_formula = rounded(
    initialFlow === undefined
      ? undefined
      : formulaSlope(designFlow(rules, initialFlow), rules.slope_formula_factor),
    6,
  );
  to.population_served = rounded(result.servedPopulation, 2);
  to.flow_initial_lps = rounded(initialFlow, 6, 1000);
  to.flow_lps = rounded(result.finalFlow, 6, 1000);
  to.manning_n_used = laid?.manningN ?? null;
  addHydraulics(to, laid?.hydraulics);
  to.water_up_m = rounded(result.waterUp, 4);
  to.water_down_m = rounded(result.waterDown, 4);
  to.cover_min_m = rounded(laid?.leastCover, 4);
  to.drop_m = laid ? rounded(result.drop ?? 0, 3) : null;
  to.governed_by = result.reasons?.slope ?? null;
  to.cost = rounded(result.cost, 2);
}

function addHydraulics(to: Properties, hydraulics: SewerHydraulics | undefined): void {
  to.depth_ratio = rounded(hydraulics?.depthRatio, 5);
  to.velocity_ms = rounded(hydraulics?.velocity, 5);
  to.velocity_critical_ms = rounded(hydraulics?.criticalVelocity, 4);
  to.shear_pa = rounded(hydraulics?.shear, 5);
}
