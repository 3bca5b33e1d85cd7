import type { Translator } from '../../i18n/translator';
import type { Block, Document } from '../../report/document/blocks';
import { brief, PENS, type Drawing } from '../../report/drawing/drawing';
import { CAPITAL, COLOURS, Pages } from './pages';
import { writeFacts, writeFormulas, writeTable } from './tables';

interface Entry {
  text: string;
  page: number;
  isChapter: boolean;
}

const ENTRIES_A_PAGE = 40;

export async function writePdf(
  report: Document,
  translator: Translator,
  onProgress?: (done: number) => void,
): Promise<Uint8Array> {
  const { blocks } = report;
  const pages = new Pages(`${report.subtitle}: ${brief(report.title, 200)}`, translator.language);
  writeCover(pages, report, translator);
  const headings = blocks.filter(({ type }) => type === 'chapter' || type === 'section').length;
  for (let room = 0; room < headings; room += ENTRIES_A_PAGE) pages.add('upright');

  const entries: Entry[] = [];
  let chapter = 0;
  let section = 0;
  for (const [i, block] of blocks.entries()) {
    onProgress?.(i / blocks.length);
    if (block.type !== 'chapter' && block.type !== 'section') {
      writeBlock(pages, block, translator);
      continue;
    }
    const isChapter = block.type === 'chapter';
    [chapter, section] = isChapter ? [chapter + 1, 0] : [chapter, section + 1];
    if (isChapter && (chapter === 1 || block.paper || pages.paper !== 'upright'))
      pages.add(block.paper ?? 'upright');
    if (blocks[i - 1]?.type !== 'chapter') makeRoomForHeading(pages, isChapter, blocks[i + 1]);
    const text = `${chapter}${isChapter ? '' : `.${section}`}  ${block.text}`;
    entries.push({ text, page: pages.papers.length, isChapter });
    if (isChapter) pages.pdf.outline.addItem(text);
    pages.paragraph(text, { size: isChapter ? 4.6 : 3.4, bold: true, colour: COLOURS.accent }, 1.2);
  }

  writeContents(pages, entries, translator);
  writeMargins(pages, report, translator);
  return pages.bytes();
}

/** A heading stays on the page of what it heads. */
function makeRoomForHeading(pages: Pages, isChapter: boolean, next: Block | undefined): void {
  const below = next?.type === 'drawing' ? next.drawing.height + 16 : 32;
  if (!pages.need(isChapter ? 70 : below) && !pages.isFresh) pages.y += isChapter ? 7 : 3;
}

/** Writes the header and the page number on every page but the cover. */
function writeMargins(pages: Pages, report: Document, translator: Translator): void {
  for (let page = 1; page < pages.papers.length; page++) {
    pages.turnTo(page);
    const small = { size: 2.5, colour: COLOURS.muted };
    const right = pages.left + pages.width;
    pages.write(brief(report.title, 70), pages.left, 11, small);
    pages.write(report.subtitle, right, 11, { ...small, align: 'right' });
    pages.rule(14);
    pages.write(
      translator.t('report.page', { page: page + 1, count: pages.papers.length }),
      right,
      pages.bottom + 8,
      { ...small, align: 'right' },
    );
  }
}

function writeCover(pages: Pages, { title, subtitle, cover }: Document, translator: Translator): void {
  pages.add('upright');
  pages.y = 55;
  pages.paragraph(subtitle.toUpperCase(), { size: 4.6, bold: true, colour: COLOURS.accent }, 3);
  pages.paragraph(
    brief(title, 300),
    { size: title.length > 120 ? 4.6 : title.length > 50 ? 6.5 : 9, bold: true },
    4,
  );
  pages.rule(pages.y, undefined, undefined, COLOURS.accent, 0.6);
  pages.y += 10;
  writeFacts(pages, cover, true);
  const third = pages.width / 3;
  for (const [i, key] of (['report.engineer', 'report.signature', 'report.date'] as const).entries()) {
    pages.rule(258, pages.left + i * third, pages.left + (i + 1) * third - 8, COLOURS.ink);
    pages.write(translator.t(key), pages.left + i * third, 262, { size: 2.7, colour: COLOURS.muted });
  }
}

function writeContents(pages: Pages, entries: readonly Entry[], translator: Translator): void {
  for (const [i, { text, page, isChapter }] of entries.entries()) {
    if (i % ENTRIES_A_PAGE === 0) {
      pages.turnTo(1 + i / ENTRIES_A_PAGE);
      pages.paragraph(translator.t('report.contents'), { size: 4.6, bold: true, colour: COLOURS.accent }, 4);
    }
    const type = { size: 3.1, bold: isChapter };
    const x = pages.left + (isChapter ? 0 : 6);
    const right = pages.left + pages.width;
    pages.write(text, x, pages.y + 3, type);
    pages.write(String(page), right, pages.y + 3, { ...type, align: 'right' });
    pages.rule(pages.y + 4.1, x + pages.measure(text, type) + 2, right - 9);
    pages.y += 6;
  }
}

function writeBlock(pages: Pages, block: Block, translator: Translator): void {
  if (block.type === 'table') writeTable(pages, block.sheet, translator);
  else if (block.type === 'facts') writeFacts(pages, block.facts);
  else if (block.type === 'formulas') writeFormulas(pages, block.steps);
  else if (block.type !== 'drawing')
    pages.paragraph(
      block.text,
      block.type === 'remark' ? { size: 2.6, colour: COLOURS.muted } : { size: 3.1 },
    );
  else {
    pages.need(block.drawing.height + (block.caption ? 6 : 0));
    draw(pages, block.drawing);
    pages.y += block.drawing.height + (block.caption ? 1 : 4);
    if (block.caption) pages.paragraph(block.caption, { size: 2.6, colour: COLOURS.muted }, 0);
  }
}

function draw(pages: Pages, { marks, height }: Drawing): void {
  const { pdf, left } = pages;
  const base = pages.y + height;
  pdf.save().lineJoin('round');
  for (const mark of marks) {
    const pen = PENS[mark.pen];
    if (mark.type === 'text') {
      const x = left + mark.at[0];
      const y = base - mark.at[1];
      if (mark.angle) pdf.save().rotate(-mark.angle, { origin: [x, y] });
      pages.write(mark.text, x, y, {
        size: mark.height / CAPITAL,
        colour: mark.pen === 'contour' ? PENS.ground.colour : pen.colour,
        align: mark.align,
      });
      if (mark.angle) pdf.restore();
      continue;
    }
    const { colour = pen.colour, weight = pen.weight, dashed = pen.dashed, fill } = mark;
    pdf.lineWidth(weight);
    if (dashed) pdf.dash(1.6, { space: 0.9 });
    if (mark.type === 'circle') pdf.circle(left + mark.at[0], base - mark.at[1], mark.radius);
    else
      mark.points.forEach(([x, y], i) =>
        pdf[i ? 'lineTo' : 'moveTo'](Math.round((left + x) * 100) / 100, Math.round((base - y) * 100) / 100),
      );
    if (mark.type === 'line' && mark.closed) pdf.closePath();
    if (fill) pdf.fillAndStroke(fill === 'pen' ? colour : fill, colour);
    else pdf.stroke(colour);
    if (dashed) pdf.undash();
  }
  pdf.restore();
}
