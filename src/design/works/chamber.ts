import type { Well } from '../pumping/results';
import { CONCRETE_WEIGHT, WATER_WEIGHT } from './intze';
import type { WorkCalculation } from './work';

/** The wall of a buried wet well, per metre of it, by ultimate strength. In kgf, with the section in cm. */

const LOAD_FACTOR = 1.7;
const BENDING = 0.9;
const SHEAR = 0.85;
const LEAST_STEEL = 0.0025;
const COVER_CM = 6;
/** Past this share of its depth in compression, a wall would crush before its steel yields. */
const DEEPEST_BLOCK = 0.375;
const LEAST_UPLIFT_FACTOR = 1.25;

export function sizeChamber(calculation: WorkCalculation<'chamber'>, well: Well | undefined): void {
  const { inputs, ground } = calculation;
  if (!well || ground === undefined) return calculation.report('work_no_flow');
  const {
    wall_m: t,
    floor_m: tf,
    soil_kgf_m3: γs,
    friction_deg: φ,
    concrete_kgf_cm2: fc,
    steel_kgf_cm2: fy,
  } = inputs;
  const γ = WATER_WEIGHT;
  const γc = CONCRETE_WEIGHT;
  const top = Math.max(ground, well.levels.inlet);
  const z = calculation.step(
    'height_m',
    'z = {zt} − {zf}',
    { zt: top, zf: well.levels.floor },
    top - well.levels.floor,
    'm',
  );
  const Ka = calculation.step(
    'earth_coefficient',
    'Ka = tan(π × (45 − {φ} / 2) / 180)²',
    { φ },
    Math.tan((Math.PI * (45 - φ / 2)) / 180) ** 2,
    '',
    3,
  );
  const zw = Math.max(0, z - inputs.water_table_m);
  const pe = calculation.step(
    'earth_kgf_m2',
    'pe = {Ka} × ({γs} × {z} − {γ} × {zw}) + {γ} × {zw}',
    { Ka, γs, z, γ, zw },
    Ka * (γs * z - γ * zw) + γ * zw,
    'kgf/m²',
    0,
  );
  const pw = calculation.step('water_kgf_m2', 'pw = {γ} × {z}', { γ, z }, γ * z, 'kgf/m²', 0);
  const pu = calculation.step(
    'design_kgf_m2',
    `pu = ${LOAD_FACTOR} × max({pe}; {pw})`,
    { pe, pw },
    LOAD_FACTOR * Math.max(pe, pw),
    'kgf/m²',
    0,
  );

  // A round wall is a long cylinder fixed at its foot; a flat one spans between its corners.
  const span = Math.max(well.width, well.length ?? 0) + t;
  const r = span / 2;
  const L = span;
  const Mu = well.length
    ? calculation.step('moment_kgf_m', 'Mu = {pu} × {L}² / 12', { pu, L }, (pu * L ** 2) / 12, 'kgf·m/m', 0)
    : calculation.step(
        'moment_kgf_m',
        'Mu = 0.295 × {pu} × {r} × {t}',
        { pu, r, t },
        0.295 * pu * r * t,
        'kgf·m/m',
        0,
      );
  const Vu = well.length
    ? calculation.step('shear_kgf', 'Vu = {pu} × {L} / 2', { pu, L }, (pu * L) / 2, 'kgf/m', 0)
    : calculation.step(
        'shear_kgf',
        'Vu = 0.768 × {pu} × √({r} × {t})',
        { pu, r, t },
        0.768 * pu * Math.sqrt(r * t),
        'kgf/m',
        0,
      );
  const d = 100 * t - COVER_CM;
  const Vc = calculation.step(
    'shear_strength_kgf',
    `Vc = ${SHEAR} × 0.53 × √{fc} × 100 × {d}`,
    { fc, d },
    SHEAR * 0.53 * Math.sqrt(fc) * 100 * d,
    'kgf/m',
    0,
  );
  if (Vu > Vc) calculation.report('wall_shear', Vu / Vc, 1);
  const least = calculation.step(
    'least_steel_cm2_m',
    `Amin = ${LEAST_STEEL} × 10000 × {t}`,
    { t },
    LEAST_STEEL * 1e4 * t,
    'cm²/m',
  );
  const a = d - Math.sqrt(d ** 2 - (2 * Mu) / (BENDING * 0.85 * fc));
  if (a <= DEEPEST_BLOCK * d) {
    calculation.step(
      'block_cm',
      `a = {d} − √({d}² − 2 × {Mu} / (${BENDING} × 0.85 × {fc}))`,
      { d, Mu, fc },
      a,
      'cm',
    );
    const steel = Math.max(least, (100 * Mu) / (BENDING * fy * (d - a / 2)));
    calculation.step(
      'bending_steel_cm2_m',
      `As = max({Amin}; 100 × {Mu} / (${BENDING} × {fy} × ({d} − {a} / 2)))`,
      { Amin: least, Mu, fy, d, a },
      steel,
      'cm²/m',
    );
  } else calculation.report('wall_bending');
  const hoop = Math.max(least, (LOAD_FACTOR * pw * r) / (BENDING * fy));
  calculation.step(
    'hoop_steel_cm2_m',
    `Ah = max({Amin}; ${LOAD_FACTOR} × {pw} × {r} / (${BENDING} × {fy}))`,
    { Amin: least, pw, r, fy },
    hoop,
    'cm²/m',
  );

  const Ai = well.area;
  const Ae = well.length
    ? (well.width + 2 * t) * (well.length + 2 * t)
    : (Math.PI * (well.width + 2 * t) ** 2) / 4;
  const Vk = calculation.step(
    'concrete_m3',
    'Vk = ({Ae} − {Ai}) × {z} + {Ae} × {tf}',
    { Ae, Ai, z, tf },
    (Ae - Ai) * z + Ae * tf,
    'm³',
  );
  const hw = Math.max(0, z + tf - inputs.water_table_m);
  const U = calculation.step('uplift_kgf', 'U = {γ} × {Ae} × {hw}', { γ, Ae, hw }, γ * Ae * hw, 'kgf', 0);
  const factor = U
    ? calculation.step('uplift_factor', 'F = {γc} × {Vk} / {U}', { γc, Vk, U }, (γc * Vk) / U, '')
    : Infinity;
  if (factor < LEAST_UPLIFT_FACTOR) calculation.report('uplift', factor, LEAST_UPLIFT_FACTOR);
}
