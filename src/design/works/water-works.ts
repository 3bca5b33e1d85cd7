import { boreArea } from '../../hydraulics/head-loss';
import type { Key, Node } from '../../model/elements';
import type { Job } from '../job';
import type { NodeResult } from '../results';
import { findFeeders } from '../water/feeders';
import { fillHoursOf } from '../water/fill-hours';
import type { WaterResults } from '../water/results';
import { tankOf, type WaterSystem, tankCapacity } from '../water/system';
import { deliveryHead, drawDown, sizeWellPump, tanksFilledBy } from './borehole';
import { distancesFrom, outletsOf, shareOf, useOf, zoneOf } from '../water/district';
import { sizeIntze } from './intze';
import { operatingLevels, shapeCylinder, storageVolume, towerFor } from './storage';
import { checkDraw, sizeSupply } from './supply';
import { calculationFor, valueOf, type Work, type WorkCalculation } from './work';

/**
 * Sizes the wells and tanks, and leaves on their nodes the levels and hours that the water model is to use. The well
 * pumps need the solved network, so the works come from a second step.
 */
export function sizeWaterWorks(job: Job, system: WaterSystem): (water: WaterResults) => Work[] {
  if (!system.nodes.some(({ works }) => works)) return () => [];
  const feeders = findFeeders(job, system, system);
  const resultOf = ({ key }: Node) => job.nodes.get(key) ?? {};
  const sources = system.nodes
    .filter(({ kind, works }) => kind === 'source' && works)
    .map((source) => {
      const well = calculationFor('borehole', job, source);
      const supply = calculationFor('supply', job, source);
      const share = shareOf(job, system, feeders, source);
      const hours = well && drawDown(well, share);
      for (const [tank] of hours ? tanksFilledBy(job, system, source) : [])
        resultOf(tank).fillHours = Math.min(hours ?? 24, resultOf(tank).fillHours ?? 24);
      if (supply) sizeSupply(supply, share, well && valueOf(well, 'pump_lps'));
      return { well, supply };
    });
  const tanks = system.nodes.filter(({ kind }) => kind === 'tank');
  const outlets = tanks.map((tank) => outletsOf(job, feeders, tank));
  const districts = tanks.map((tank, i) => distancesFrom(job, system, tank, outlets[i]));
  const atTanks = tanks.flatMap((tank, i) =>
    tank.works
      ? sizeTank(
          job,
          system,
          tank,
          useOf(job, system, districts[i], districts),
          zoneOf(job, system, tank, outlets[i]),
        )
      : [],
  );
  for (const { well } of sources) if (well) resultOf(well.node).sized = { head: deliveryHead(well, system) };

  return (water) => [
    ...sources.flatMap(({ well, supply }) => {
      if (supply) checkDraw(supply, water);
      if (well) sizeWellPump(well, system, water);
      return [supply, well].flatMap((calculation) => calculation?.work ?? []);
    }),
    ...atTanks,
  ];
}

const isMeasured = ({ inputs }: WorkCalculation<'intze'>) => !!(inputs.wall_radius_m && inputs.wall_height_m);

const isAssumed = ({ existing, tankDiameter, levelMax }: Node) => existing && !(tankDiameter && levelMax);

/** The water model knows only cylinders, so it gets one as deep that holds as much. */
function cylinderLike({ levelMin = 0 }: Node, { depth, volume }: { depth: number; volume: number }) {
  return { levelMax: levelMin + depth, tankDiameter: Math.sqrt(volume / depth / boreArea(1)) };
}

function checkCapacity(storage: WorkCalculation<'storage'>, capacity: number, needed: number): void {
  if (capacity < 0.999 * needed) storage.report('storage_short', capacity, needed);
}

function priceTank(
  payer: WorkCalculation<'storage'> | WorkCalculation<'intze'> | undefined,
  tank: Node,
  result: NodeResult,
): void {
  if (!payer) return;
  const { floor } = tankOf(tank, result);
  payer.addCostItem('tank', 'm3', tankCapacity(tank, result), 'tank_per_m3');
  payer.addCostItem('tower', 'm', Math.max(0, (floor ?? 0) - (result.ground ?? floor ?? 0)), 'tower_per_m');
}

function sizeTank(
  job: Job,
  system: WaterSystem,
  tank: Node,
  use: ReturnType<typeof useOf>,
  zone: Map<Key, number>,
): Work[] {
  const storage = calculationFor('storage', job, tank);
  const intze = calculationFor('intze', job, tank);
  const result = job.nodes.get(tank.key) ?? {};
  const hours = fillHoursOf(job, tank, use.mean * job.basis.demand.peak_day);
  const needed =
    storage &&
    storageVolume(
      storage,
      use,
      [...zone.keys()].some((key) => job.network.node(key).hydrant),
      hours,
    );

  // What is built is not resized, unless its shell is measured out.
  const shell = intze && sizeIntze(intze, (tank.existing ? undefined : needed) ?? tankCapacity(tank, result));
  if (shell && (!tank.existing || isMeasured(intze))) result.sized = cylinderLike(tank, shell);
  else if (isAssumed(tank)) (storage ?? intze)?.report('tank_assumed');
  else if (storage && needed) result.sized = shapeCylinder(storage, needed);
  if (storage && needed) {
    checkCapacity(storage, tankCapacity(tank, result), needed);
    if (!tank.existing) result.sized = { ...result.sized, tower: towerFor(storage, system, zone) };
    operatingLevels(storage, needed - (valueOf(storage, 'regulation_m3') ?? 0));
  }
  priceTank(needed ? storage : shell && intze, tank, result);
  return [storage, intze].flatMap((calculation) => calculation?.work ?? []);
}
