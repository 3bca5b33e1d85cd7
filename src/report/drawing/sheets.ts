import type { Crs } from '../../geo/crs';
import type { Bounds } from '../../geo/position';
import { scaleForLabels } from '../document/plans';
import { summaryFacts, systemsOf } from '../document/report';
import { isStructural, workTitle } from '../works/facts';
import { workDrawing } from '../works/figures';
import { box, brief, inRows, moved, text, textWidth, type Drawing, type Mark } from './drawing';
import { legendDrawing } from './legend';
import { planDrawing, type Subject } from './plan';
import { profileDrawings } from './profiles';
import { siteOf } from './site';
import { wellDrawing } from './wet-well';

const TEXT = 1.8;

/** The plan in its true place, in metres, and to its right the profiles and sections at the same scale. */
export function modelSpace(
  subject: Subject,
  crs: Crs,
): { plan: Mark[]; details: Mark[]; window: Bounds; metresPerMillimetre: number } {
  const { project, results, translator } = subject;
  const systems = systemsOf(subject);
  const site = siteOf(subject, crs);
  const scale = Math.min(2000, scaleForLabels(subject, site, systems, systems.length > 1 ? 70 : 45));
  const unit = scale / 1000;
  const [west, south, east, north] = site.bounds;
  const margin = 45 * unit;
  const window: Bounds = [
    west - margin,
    south - margin,
    Math.max(east + margin, west + 250 * unit),
    north + margin,
  ];
  const plan = planDrawing(subject, site, { window, scale, systems, textHeight: TEXT });

  const legend = legendDrawing(subject, systems, plan.width - 8, TEXT);
  const facts = summaryFacts(subject, systems, crs).map(([name, value]) => brief(`${name}: ${value}`, 110));
  const notes = [
    translator.t('drawing.caption', {
      name: translator.t('drawing.plan'),
      scale: translator.number(scale),
      crs: crs.name.slice(0, 40),
    }),
    ...facts,
    ...(plan.dropped ? [translator.t('drawing.dropped', { count: plan.dropped })] : []),
  ];
  const bottom = -26 - legend.height - notes.length * 4;
  const titleBlock = [
    box('frame', [0, bottom, plan.width, -6]),
    text('note', [4, -13], brief(project.name || translator.t('report.untitled'), 64), 4),
    ...moved(legend.marks, [4, -19 - legend.height]),
    ...notes.map((note, i) => text('note', [4, -23 - legend.height - i * 4], note, TEXT)),
  ];

  const titled = (drawing: Drawing | undefined, title: string) =>
    drawing
      ? {
          width: Math.max(drawing.width, textWidth(title, 2.25)),
          height: drawing.height + 6,
          marks: [...drawing.marks, text('note', [0, drawing.height + 3], title, 2.25)],
        }
      : [];
  const wells = [...results.stations].flatMap(([key, { well }]) =>
    titled(
      well && wellDrawing(well, results.nodes.get(key)?.ground, translator),
      `${translator.t('station.well')} ${brief(project.elements.get(key)?.id ?? '')}`,
    ),
  );
  const works = results.works.flatMap((work) =>
    titled(
      workDrawing(work, results, translator),
      `${workTitle(project, work, translator)}. ${isStructural(work.kind) ? translator.t('work.preliminary') : ''}`,
    ),
  );
  const drawings = [
    ...systems.flatMap((system) =>
      profileDrawings(subject, system, { along: scale, up: scale / 10, tallest: 400, textHeight: TEXT }),
    ),
    ...wells,
    ...works,
  ];
  const area = drawings.reduce((sum, { width, height }) => sum + (width + 20) * (height + 20), 0);
  let top = plan.height;
  const details = inRows(drawings, Math.max(800, 1.3 * Math.sqrt(area)), 20).flatMap((row) =>
    moved(row.marks, [plan.width + 40, (top -= row.height + 20) + 20]),
  );
  const inWorld = (marks: Mark[]) => moved(marks, [window[0], window[1]], unit);
  return {
    plan: inWorld([...plan.marks, ...titleBlock]),
    details: inWorld(details),
    window,
    metresPerMillimetre: unit,
  };
}
