import { existsSync } from 'node:fs';
import { propertiesOf, rasante } from './cli';

/** Runs a command on one of the designs that once passed and should not, with its files named as in its folder. */
export function runCase(name, command) {
  const folder = `test/fixtures/false-pass/${name}`;
  const words = command
    .split(' ')
    .map((word) => (existsSync(`${folder}/${word}`) ? `${folder}/${word}` : word));
  const { status, stdout, stderr } = rasante(...words, '-o', '-');
  const elements = stdout ? propertiesOf(stdout) : [];
  return { status, stderr, stdout, elements, ...Object.fromEntries(elements.map((one) => [one.id, one])) };
}
