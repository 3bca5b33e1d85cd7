import { boreArea } from '../../hydraulics/head-loss';
import type { Key, Node } from '../../model/elements';
import type { Job } from '../job';
import { SUPPLY_HOURS } from '../pumping/plan';
import type { WaterResults } from '../water/results';
import { tankOf, type WaterSystem } from '../water/system';
import { deliveryHead, drawDown, sizeWellPump, tanksFilledBy } from './borehole';
import { districtOf, useOf } from './district';
import { sizeIntze } from './intze';
import { operatingLevels, shapeCylinder, storageVolume, towerFor } from './storage';
import { sizeSupply } from './supply';
import { sheetFor, valueOf, type Work } from './work';

/**
 * Sizes the wells and tanks, and leaves on their nodes the levels and hours that the water model is to use. The well
 * pumps need the solved network, so the works come from a second step.
 */
export function sizeWaterWorks(job: Job, system: WaterSystem): (water: WaterResults) => Work[] {
  const sources = system.nodes.filter(({ kind, works }) => kind === 'source' && works);
  const tanks = system.nodes.filter(({ kind }) => kind === 'tank');
  const resultOf = ({ key }: Node) => job.nodes.get(key) ?? {};
  const works: Work[] = [];

  const wells = sources.flatMap((source) => {
    const [well, supply] = [sheetFor('borehole', job, source), sheetFor('supply', job, source)];
    const fillHours = well && drawDown(well, system);
    for (const [tank] of fillHours ? tanksFilledBy(job, system, source) : [])
      resultOf(tank).fillHours = fillHours;
    if (supply) sizeSupply(supply, system, well && valueOf(well, 'pump_lps'));
    works.push(...[supply, well].flatMap((sheet) => sheet?.work ?? []));
    return well ?? [];
  });
  const districts = tanks.some((tank) => tank.works)
    ? tanks.map((tank) => districtOf(job, system, tank))
    : [];
  districts.forEach((district, i) => works.push(...sizeTank(job, system, tanks[i], district, districts)));
  for (const well of wells) resultOf(well.node).sized = { head: deliveryHead(well, system) };

  return (water) => {
    for (const well of wells) sizeWellPump(well, system, water);
    return works;
  };
}

function sizeTank(
  job: Job,
  system: WaterSystem,
  tank: Node,
  district: Map<Key, number>,
  districts: Map<Key, number>[],
): Work[] {
  const [storage, intze] = [sheetFor('storage', job, tank), sheetFor('intze', job, tank)];
  const result = job.nodes.get(tank.key) ?? {};
  const capacity = () => {
    const { min, max, diameter } = tankOf(tank, result);
    return (max - min) * boreArea(diameter);
  };
  const isPumped = job.network.linksInto(tank.key).some(({ kind }) => kind === 'force_main');
  const hours = result.fillHours ?? (isPumped ? (job.basis.pumping.hours_day ?? SUPPLY_HOURS) : undefined);
  const hasHydrants = [...district.keys()].some((key) => job.network.node(key).hydrant);
  const needed =
    storage && storageVolume(storage, useOf(job, system, district, districts), hasHydrants, hours);

  const shell = intze && sizeIntze(intze, needed ?? capacity());
  // The water model knows only cylinders, so it gets one as deep that holds as much.
  if (shell)
    result.sized = {
      levelMax: (tank.levelMin ?? 0) + shell.depth,
      tankDiameter: Math.sqrt(shell.volume / shell.depth / boreArea(1)),
    };
  else if (storage && needed) result.sized = shapeCylinder(storage, needed);
  if (storage && needed) {
    if (shell && capacity() < 0.999 * needed) storage.report('storage_short', capacity(), needed);
    result.sized = { ...result.sized, tower: towerFor(storage, system, district) };
    operatingLevels(storage, needed - (valueOf(storage, 'regulation_m3') ?? 0));
  }
  const payer = needed ? storage : shell && intze;
  const { floor } = tankOf(tank, result);
  payer?.pay('tank', 'm3', capacity(), 'tank_per_m3');
  payer?.pay('tower', 'm', Math.max(0, (floor ?? 0) - (result.ground ?? floor ?? 0)), 'tower_per_m');
  return [storage, intze].flatMap((sheet) => sheet?.work ?? []);
}
