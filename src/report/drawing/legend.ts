import { networkOf } from '../../model/network';
import { systemOfKind, type System } from '../../model/systems';
import { pipeName } from '../format-results';
import { brief, inRows, line, moved, text, textWidth, type Drawing, type Mark, type Pen } from './drawing';
import { arrow, crossBar, symbolOf, type Subject } from './plan';

const SAMPLE = [
  [0, 0],
  [8, 0],
] as const;

/** The symbols that a plan uses, in rows of a given width. */
export function legendDrawing(
  { project, results, translator }: Subject,
  systems: readonly System[],
  width: number,
  height: number,
): Drawing {
  const network = networkOf(project);
  const nodes = network.nodes.filter(({ kind }) => systems.includes(systemOfKind(kind)));
  const links = network.links.filter(({ kind }) => systems.includes(systemOfKind(kind)));
  const keys = new Set(links.map(({ key }) => key));
  const materials = (sizes: ({ material?: string } | undefined)[]) => {
    const names = [...new Set(sizes.flatMap((size) => size?.material ?? []))].map((material) =>
      pipeName({ nominal: '', diameter: 0, material }, translator).slice(2),
    );
    return names.length ? ` (${brief(names.join(', '), 48)})` : '';
  };
  const stroke = (pen: Pen) => line(pen, SAMPLE);
  const entries: [isShown: boolean, name: string, marks: Mark[]][] = [
    [
      links.some(({ kind }) => kind === 'sewer'),
      translator.t('legend.sewer') + materials([...results.sewers.values()].map(({ laid }) => laid?.size)),
      [stroke('sewer'), arrow(SAMPLE, 'arrow')],
    ],
    [
      links.some(({ key }) => results.sewers.get(key)?.startsDry),
      translator.t('column.startsDry'),
      [stroke('sewer'), crossBar(...SAMPLE, false)],
    ],
    [
      links.some(({ kind }) => kind === 'force_main'),
      translator.t('kind.force_main') +
        materials([...results.pumped.values()].flatMap(({ segments }) => segments.map(({ pipe }) => pipe))),
      [stroke('forceMain')],
    ],
    [
      links.some(({ kind }) => kind === 'water'),
      translator.t('kind.water') +
        materials([...(results.water?.pipes.values() ?? [])].map(({ size }) => size)),
      [stroke('water')],
    ],
    [
      links.some(({ gateAtFrom, gateAtTo }) => gateAtFrom || gateAtTo),
      translator.t('kind.valve'),
      [stroke('water'), crossBar(...SAMPLE, true)],
    ],
    [links.some(({ existing }) => existing), translator.t('why.existing'), [stroke('existing')]],
    [
      results.findings.some(({ severity, element }) => severity === 'fail' && keys.has(element ?? NaN)),
      translator.t('status.fail'),
      [stroke('failing')],
    ],
    ...[...new Map(nodes.map((node) => [node.hydrant ? ('hydrant' as const) : node.kind, node]))].map(
      ([kind, node]): [boolean, string, Mark[]] => [
        true,
        translator.t(`kind.${kind}`),
        symbolOf(node, [6, 0]),
      ],
    ),
    [
      true,
      translator.t(systems.includes('sewer') ? 'legend.levels' : 'legend.pressures', {
        ground: translator.t('map.ground'),
        invert: translator.t('map.invert'),
      }),
      [],
    ],
  ];
  const items = entries.flatMap(([isShown, name, marks]) => {
    const left = marks.length ? 10 : 0;
    return isShown
      ? {
          width: left + textWidth(name, height),
          height: 4.5,
          marks: [...marks, text('note', [left, 0], name, height)],
        }
      : [];
  });
  const rows = inRows(items, width, 4);
  return {
    width,
    height: rows.length * 4.5,
    marks: rows.flatMap((row, i) => moved(row.marks, [0, (rows.length - i - 0.5) * 4.5])),
  };
}
