import { clashIn } from '../../model/works';
import { roundUp } from './calculation';
import type { WorkCalculation } from './work';

/** An elevated tank of roof dome, wall, 45° cone and floor dome, by membrane theory. In kgf, m and cm². */

export const WATER_WEIGHT = 1000;
export const CONCRETE_WEIGHT = 2400;
/** A new tank has the proportions of Motupe's, by its wall's radius, and this many cubic radii of water. */
const SHAPE = { ring: 4.5 / 6.5, floor: 2 / 6.5, roof: 1.6 / 6.5, volume: 1.89 };
/** Steel is this many times as stiff as concrete. */
const MODULAR_RATIO = 9;
/** Concrete bears this share of its strength in tension without cracking. */
const TENSILE_SHARE = 0.1;
const { PI, SQRT2 } = Math;

/** Sizes it to hold `needed` m³. Returns what it holds and how deep; undefined if its given sizes cannot be. */
export function sizeIntze(
  calculation: WorkCalculation<'intze'>,
  needed: number,
): { volume: number; depth: number } | undefined {
  const { inputs } = calculation;
  const s = inputs.shaft_radius_m;
  const fromRing = inputs.ring_radius_m && inputs.ring_radius_m / SHAPE.ring;
  const R =
    inputs.wall_radius_m ?? roundUp(fromRing ?? Math.max(1, 2 * s, Math.cbrt(needed / SHAPE.volume)), 0.1);
  const r = inputs.ring_radius_m ?? roundUp(SHAPE.ring * R, 0.1);
  const f1 = inputs.floor_rise_m ?? roundUp((SHAPE.floor / SHAPE.ring) * r, 0.1);
  const f = inputs.roof_rise_m ?? roundUp(SHAPE.roof * R, 0.1);
  const c = R - r;
  const overDome = (h: number) =>
    PI * r ** 2 * (h + c) - (PI * f1 * (3 * r ** 2 + f1 ** 2)) / 6 - PI * s ** 2 * (h + c - f1);
  const overCone = (h: number) => PI * (R ** 2 - r ** 2) * h + (PI * c ** 2 * (R + 2 * r)) / 3;
  const h =
    inputs.wall_height_m ??
    roundUp(Math.max(0.5, f1 - c, (needed - overDome(0) - overCone(0)) / (PI * (R ** 2 - s ** 2))), 0.05);
  calculation.use({ wall_radius_m: R, ring_radius_m: r, floor_rise_m: f1, roof_rise_m: f, wall_height_m: h });
  if (clashIn(calculation.work.used) || f1 > h + c + 1e-9) return void calculation.report('work_impossible');

  const known = {
    R,
    r,
    h,
    c,
    f,
    f1,
    s,
    t: inputs.wall_m,
    tc: inputs.cone_m,
    q: inputs.roof_load_kgf_m2,
    fs: inputs.steel_stress_kgf_cm2,
  };
  const V1 = calculation.step(
    'over_dome_m3',
    'V1 = π × ({r}² × ({h} + {c}) − {f1} × (3 × {r}² + {f1}²) / 6 − {s}² × ({h} + {c} − {f1}))',
    known,
    overDome(h),
    'm³',
    1,
  );
  const V2 = calculation.step(
    'over_cone_m3',
    'V2 = π × (({R}² − {r}²) × {h} + {c}² × ({R} + 2 × {r}) / 3)',
    known,
    overCone(h),
    'm³',
    1,
  );
  const volume = calculation.step('capacity_m3', 'V = {V1} + {V2}', { V1, V2 }, V1 + V2, 'm³', 1);
  if (volume < 0.999 * needed) calculation.report('storage_short', volume, needed);
  forces(calculation, { ...known, V1, V2 });
  return { volume, depth: h + c };
}

function forces(
  calculation: WorkCalculation<'intze'>,
  known: Record<'R' | 'r' | 'h' | 'c' | 'f' | 'f1' | 't' | 'tc' | 'q' | 'fs' | 'V1' | 'V2', number>,
): void {
  const { R, r, h, c, f, f1, t, tc, q, fs, V1, V2 } = known;
  const γ = WATER_WEIGHT;
  const γc = CONCRETE_WEIGHT;
  const all = { ...known, γ, γc };
  const Rd = calculation.step(
    'roof_radius_m',
    'Rd = ({R}² + {f}²) / (2 × {f})',
    all,
    (R ** 2 + f ** 2) / (2 * f),
    'm',
  );
  const v = calculation.step(
    'roof_down_kgf_m',
    'v = {q} × {Rd} × {f} / {R}',
    { ...all, Rd },
    (q * Rd * f) / R,
    'kgf/m',
    0,
  );
  const H = calculation.step(
    'roof_out_kgf_m',
    'H = {v} × ({Rd} − {f}) / {R}',
    { ...all, v, Rd },
    (v * (Rd - f)) / R,
    'kgf/m',
    0,
  );
  const T1 = calculation.step('roof_ring_kgf', 'T1 = {H} × {R}', { H, R }, H * R, 'kgf', 0);
  calculation.step('roof_ring_cm2', 'A1 = {T1} / {fs}', { T1, fs }, T1 / fs, 'cm²', 1);

  const T = calculation.step('hoop_kgf_m', 'T = {γ} × {h} × {R}', all, γ * h * R, 'kgf/m', 0);
  const As = calculation.step('hoop_cm2_m', 'As = {T} / {fs}', { T, fs }, T / fs, 'cm²/m', 1);
  const stress = calculation.step(
    'wall_tension_kgf_cm2',
    `σ = {T} / (10000 × {t} + ${MODULAR_RATIO} × {As})`,
    { T, t, As },
    T / (1e4 * t + MODULAR_RATIO * As),
    'kgf/cm²',
    1,
  );
  if (stress > TENSILE_SHARE * calculation.inputs.concrete_kgf_cm2)
    calculation.report('wall_cracks', stress / (TENSILE_SHARE * calculation.inputs.concrete_kgf_cm2), 1);
  const w = calculation.step(
    'wall_foot_kgf_m',
    'w = {v} + {γc} × {t} × {h}',
    { ...all, v },
    v + γc * t * h,
    'kgf/m',
    0,
  );
  const T2 = calculation.step('wall_ring_kgf', 'T2 = {w} × {R}', { w, R }, w * R, 'kgf', 0);
  calculation.step('wall_ring_cm2', 'A2 = {T2} / {fs}', { T2, fs }, T2 / fs, 'cm²', 1);

  // The hoop force peaks where depth times radius does.
  const x = Math.max(0, Math.min(c, (R - h - (γc * tc) / (γ * SQRT2)) / 2));
  const Tc = calculation.step(
    'cone_hoop_kgf_m',
    'Tc = ({γ} × ({h} + {x}) × √2 + {γc} × {tc}) × ({R} − {x})',
    { ...all, x },
    (γ * (h + x) * SQRT2 + γc * tc) * (R - x),
    'kgf/m',
    0,
  );
  calculation.step('cone_hoop_cm2_m', 'Ac = {Tc} / {fs}', { Tc, fs }, Tc / fs, 'cm²/m', 1);
  const W = calculation.step(
    'cone_load_kgf',
    'W = 2 × π × {R} × {w} + {γ} × {V2} + {γc} × {tc} × π × ({R} + {r}) × {c} × √2',
    { ...all, w },
    2 * PI * R * w + γ * V2 + γc * tc * PI * (R + r) * c * SQRT2,
    'kgf',
    0,
  );
  const N = calculation.step(
    'cone_foot_kgf_m',
    'N = {W} × √2 / (2 × π × {r})',
    { W, r },
    (W * SQRT2) / (2 * PI * r),
    'kgf/m',
    0,
  );
  const Hd = calculation.step(
    'floor_out_kgf_m',
    'Hd = ({γ} × {V1} + {γc} × {tc} × π × ({r}² + {f1}²)) × ({r}² − {f1}²) / (4 × π × {f1} × {r}²)',
    all,
    ((γ * V1 + γc * tc * PI * (r ** 2 + f1 ** 2)) * (r ** 2 - f1 ** 2)) / (4 * PI * f1 * r ** 2),
    'kgf/m',
    0,
  );
  const T3 = calculation.step(
    'base_ring_kgf',
    'T3 = ({Hd} − {N} / √2) × {r}',
    { Hd, N, r },
    (Hd - N / SQRT2) * r,
    'kgf',
    0,
  );
  if (T3 > 0) calculation.step('base_ring_cm2', 'A3 = {T3} / {fs}', { T3, fs }, T3 / fs, 'cm²', 1);
}
