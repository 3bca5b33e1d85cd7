import { GRAVITY } from './part-full';

const DENSITY = 1000;
const BULK_MODULUS = 2e9;

/** With no wall or modulus known, that of a rigid pipe, which is the highest. */
export function waveSpeed(diameter: number, wall?: number, modulus?: number): number {
  return 1 / Math.sqrt(DENSITY * (1 / BULK_MODULUS + (wall && modulus ? diameter / (wall * modulus) : 0)));
}

/** A stop quicker than this raises the whole surge. */
export const criticalTime = (length: number, speed: number) => (2 * length) / speed;

export const joukowskySurge = (speed: number, velocity: number) => (speed * velocity) / GRAVITY;
