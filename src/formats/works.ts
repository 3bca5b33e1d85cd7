import { message, type Message } from '../i18n/messages';
import { isRecord } from '../model/settings';
import { clashIn, inputsOf, WORK_KINDS, withDefaults, type Given } from '../model/works';
import { excerpt, nearestName } from './input-error';

/** Why a value is no node's works, if it is not. Files and typed values meet the same check. */
export function faultInWorks(works: unknown): Message | undefined {
  const unknown = (name: string, known: readonly string[]) =>
    message('error.workName', { name: excerpt(name), nearest: nearestName(name, known) });
  if (!isRecord(works)) return message('error.notShape', { name: 'works' });
  for (const [name, given] of Object.entries(works)) {
    const kind = WORK_KINDS.find((one) => one === name);
    if (!kind) return unknown(name, WORK_KINDS);
    if (!isRecord(given)) return message('error.notShape', { name: `works.${kind}` });
    const inputs = new Map<string, ReturnType<typeof inputsOf>[number][1]>(inputsOf(kind));
    for (const [key, value] of Object.entries(given)) {
      const input = inputs.get(key);
      if (!input) return unknown(key, [...inputs.keys()]);
      const { min, max, whole } = input;
      const params = { name: `works.${kind}.${key}`, value: excerpt(value), min, max };
      if (typeof value !== 'number') return message('error.notNumber', params);
      if (!(value >= min && value <= max)) return message('error.range', params);
      if (whole && value % 1) return message('error.notWhole', params);
    }
    const clash = clashIn(withDefaults(kind, given as Given));
    if (clash)
      return message('error.workClash', {
        less: message(`input.${clash[0]}`),
        more: message(`input.${clash[1]}`),
      });
  }
  return undefined;
}
