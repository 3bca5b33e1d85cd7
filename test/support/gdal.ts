import { execFileSync } from 'node:child_process';

/** Runs one of GDAL's programs, which the field tests use as a second opinion. */
export function gdal(program, args, input) {
  try {
    return execFileSync(program, args, {
      encoding: 'utf8',
      input,
      env: { ...process.env, GDAL_PAM_ENABLED: 'NO' },
    });
  } catch (error) {
    throw error.code === 'ENOENT'
      ? new Error(`${program} was not found. The field tests need GDAL on the PATH.`)
      : error;
  }
}
