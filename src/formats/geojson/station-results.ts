import type { PumpedLink, Station } from '../../design/pumping/results';
import { WATTS } from '../../hydraulics/pump';
import { isLocked, type Node } from '../../model/elements';
import { FIELDS } from '../../model/field-table';
import { rounded, type Properties } from './rounded';

const unlessKept = (node: Node, field: 'pumpFlow' | 'wellVolume', value: number | null): Properties =>
  isLocked(node, field) ? {} : { [FIELDS[field].name]: node.existing ? null : value };

export function stationResults(node: Node, station: Station): Properties {
  const { inflows, flow, well, cycle, pumping } = station;
  const running = flow ? pumping : undefined;
  return {
    inflows_used_lps: [inflows.lowest, inflows.mean, inflows.peak].map((inflow) => rounded(inflow, 4, 1000)),
    // A locked value must come back as it went, and an existing station's would be read back as a fact.
    ...(node.curve
      ? { pump_flow_lps: rounded(flow || undefined, 6, 1000) ?? rounded(node.pumpFlow, 6, 1000) }
      : unlessKept(node, 'pumpFlow', rounded(flow, 6, 1000))),
    ...unlessKept(node, 'wellVolume', rounded(well?.volume, 4)),
    pumps_used: [station.duty, station.standby],
    total_head_m: rounded(running?.main.head.total, 4),
    power_kw: rounded(running?.pumps.power, 4, 1 / WATTS.kW),
    motor_hp: rounded(running?.pumps.motor, 2, 1 / WATTS.hp),
    npsh_available_m: rounded(running?.pumps.npsh, 3),
    cycle_shortest_min: rounded(cycle?.shortest, 3, 1 / 60),
    retention_longest_min: rounded(cycle?.retention, 3, 1 / 60),
    starts_hour: rounded(cycle?.startsAnHour, 2),
    well_size_m: well ? [well.width, ...(well.length ? [well.length] : [])] : null,
    floor_m: rounded(well?.levels.floor, 3),
    stop_level_m: rounded(well?.levels.stop, 3),
    start_levels_m: well?.levels.starts.map((level) => rounded(level, 3)) ?? null,
  };
}

export function pumpedLinkResults(result: PumpedLink, station: Station | undefined): Properties {
  const { size, segments, start, length } = result;
  const along = (chainage: number) => rounded(Math.max(0, Math.min(length, chainage - start)), 1);
  const valves = (wanted: string) =>
    result.valves?.filter(({ kind }) => kind === wanted).map(({ chainage }) => along(chainage)) ?? null;
  return {
    ...(size && {
      diameter_mm: rounded(size.diameter, 9, 1000),
      nominal: size.nominal ?? null,
      material: size.material ?? null,
      classes_from_m:
        segments.length > 1 ? segments.map(({ from, pipe }) => [along(from), pipe.material ?? '']) : null,
    }),
    length_m: rounded(length, 4),
    flow_lps: rounded(result.flow, 6, 1000),
    velocity_ms: rounded(result.velocity, 5),
    headloss_m: rounded(result.headloss, 4),
    hazen_c_used: size?.formula === 'hazen' ? size.roughness.aged : null,
    wave_speed_ms: rounded(size?.waveSpeed, 1),
    surge_m: rounded(result.surge, 3),
    max_pressure_m: rounded(result.maxPressure, 3),
    rating_m: rounded(size?.rating, 2),
    air_valves_m: valves('air_valve'),
    washouts_m: valves('washout'),
    vacuum_m:
      station?.pumping?.vacuums.map((ends) => ends.map(along)).filter(([from, to]) => from !== to) ?? null,
    governed_by: result.reason ?? null,
    cost: rounded(result.cost, 2),
  };
}
