import type { Translator } from '../../i18n/translator';
import type { LongProfile, ProfilePipe } from '../long-profile';
import { figure, UNITS } from '../units';
import { pipeName, sizeLabel } from '../format-results';
import { brief, briefId } from './drawing';

/** The data bands under a long profile. */

export type Row = readonly [title: string, value: (index: number) => string];

/** Under a sewer, this band holds the inverts, of which a node can have two. */
export const INVERT_ROW = 2;

export const isPressureLine = ({ pipes }: LongProfile) => pipes.some(({ main }) => main);
export const sizeOf = ({ result, main }: ProfilePipe) => result?.laid?.size ?? main?.size;

export const gradeAt = ({ nodes, pipes }: LongProfile, i: number) =>
  [...(pipes[i]?.main?.grade ?? []), ...(pipes[i - 1]?.main?.grade ?? [])].find(
    ([at]) => Math.abs(at - nodes[i].chainage) < 1e-6,
  )?.[1];

export function nodeBands(profile: LongProfile, translator: Translator, startsAt: number): Row[] {
  const { nodes, pipes } = profile;
  const { t } = translator;
  const two = (value: number | undefined) => figure(translator, value, UNITS.length);
  const level = (value: number | undefined) => figure(translator, value, UNITS.level);
  const chainage: Row = [t('band.chainage'), (i) => two(startsAt + nodes[i].chainage)];
  const isPumped = pipes.some(({ link }) => link.kind === 'force_main');
  const unlessPumped = (row: Row) => (isPumped ? [] : [row]);
  if (isPressureLine(profile))
    return [
      chainage,
      [t('profile.terrain'), (i) => level(nodes[i].ground)],
      [t('band.grade'), (i) => two(gradeAt(profile, i))],
      ...unlessPumped([t('profile.pressure'), (i) => two(nodes[i].pressure)]),
    ];
  return [
    chainage,
    [t('profile.ground'), (i) => level(nodes[i].ground)],
    [t('profile.invert'), () => ''],
    ...unlessPumped([t('band.depth'), (i) => two(nodes[i].depth)]),
    [t('profile.water'), (i) => level(nodes[i].waterLevel)],
  ];
}

/** `fits` says whether a text has room under a pipe. */
export function pipeBands(
  profile: LongProfile,
  translator: Translator,
  fits: (text: string, pipe: ProfilePipe) => boolean,
): Row[] {
  const { pipes } = profile;
  const { t } = translator;
  return [
    [t('column.pipe'), (i) => briefId(pipes[i].link.id)],
    [t('band.size'), (i) => brief(sizeText(pipes[i], translator, fits), 32)],
    [t('profile.length'), (i) => figure(translator, pipes[i].end - pipes[i].start, UNITS.length)],
    isPressureLine(profile)
      ? [t('profile.velocity'), (i) => figure(translator, pipes[i].main?.velocity, UNITS.length)]
      : [t('profile.slope'), (i) => figure(translator, pipes[i].result?.laid?.slope, UNITS.slope)],
  ];
}

/** Where the whole name has no room, the material goes. A force main keeps its class. */
function sizeText(
  pipe: ProfilePipe,
  translator: Translator,
  fits: (text: string, pipe: ProfilePipe) => boolean,
): string {
  const size = sizeOf(pipe);
  if (!size) return pipe.link.specialSection ?? '';
  const whole = pipeName(size, translator);
  if (fits(whole, pipe)) return whole;
  const pressureClass = pipe.link.kind === 'force_main' ? / (C|PN )[\d.]+$/.exec(whole)?.[0] : undefined;
  return sizeLabel(size, translator) + (pressureClass ?? '');
}
