import { boundsOf, type Bounds, type Point } from '../../geo/position';

/** A drawing as data, with y upward, for the page, the PDF and the DXF alike. */

interface PenStyle {
  colour: string;
  /** AutoCAD's colour index. */
  index: number;
  /** Millimetres on paper. */
  weight: number;
  dashed?: boolean;
}

const pen = (colour: string, index: number, weight = 0.18, dashed = false): PenStyle => ({
  colour,
  index,
  weight,
  dashed,
});

/** Each is a layer of the DXF. */
export const PENS = {
  frame: pen('#1c2733', 7, 0.25),
  grid: pen('#aab2ba', 8, 0.09),
  note: pen('#1c2733', 7),
  contour: pen('#cdb899', 43, 0.09),
  lot: pen('#b4b0a8', 9, 0.09),
  street: pen('#b4b0a8', 8, 0.13, true),
  building: pen('#c2beb6', 9, 0.09),
  sewer: pen('#7a4a12', 32, 0.45),
  sewerText: pen('#5c3708', 34),
  arrow: pen('#7a4a12', 32),
  manhole: pen('#1c2733', 7, 0.25),
  manholeText: pen('#1c2733', 7),
  forceMain: pen('#a9328a', 6, 0.45, true),
  water: pen('#0072b2', 150, 0.45),
  waterText: pen('#005585', 152),
  waterNode: pen('#005585', 152, 0.25),
  existing: pen('#6f7b87', 8, 0.35, true),
  failing: pen('#d53e00', 1, 0.6),
  works: pen('#00795a', 3, 0.3),
  ground: pen('#8a6d46', 42, 0.3),
  grade: pen('#0072b2', 150, 0.25, true),
};
export type Pen = keyof typeof PENS;

interface Stroke {
  pen: Pen;
  /** In place of the pen's. */
  colour?: string;
  dashed?: boolean;
  weight?: number;
  fill?: string;
}

export interface Text {
  type: 'text';
  pen: Pen;
  /** Half-way up the letters. */
  at: Point;
  text: string;
  /** Of a capital. */
  height: number;
  /** In degrees, anticlockwise. */
  angle?: number;
  align?: 'left' | 'centre' | 'right';
}

export type Mark =
  | (Stroke & { type: 'line'; points: readonly Point[]; closed?: boolean })
  | (Stroke & { type: 'circle'; at: Point; radius: number })
  | Text;

/** In millimetres of paper, from its lower left corner. */
export interface Drawing {
  width: number;
  height: number;
  marks: Mark[];
}

export const line = (
  pen: Pen,
  points: readonly Point[],
  rest?: Partial<Stroke> & { closed?: boolean },
): Mark => ({ type: 'line', pen, points, ...rest });
export const circle = (pen: Pen, at: Point, radius: number, rest?: Partial<Stroke>): Mark => ({
  type: 'circle',
  pen,
  at,
  radius,
  ...rest,
});
export const text = (
  pen: Pen,
  at: Point,
  words: string,
  height: number,
  align?: Text['align'],
  angle?: number,
): Text => ({ type: 'text', pen, at, text: words, height, align, angle });

export const box = (pen: Pen, [west, south, east, north]: Bounds, rest?: Partial<Stroke>) =>
  line(
    pen,
    [
      [west, south],
      [east, south],
      [east, north],
      [west, north],
    ],
    { closed: true, ...rest },
  );

/** A little more than Arial takes. */
export function textWidth(words: string, height: number): number {
  let width = 0;
  for (const sign of words)
    width += /[\s.,:;il1|()·-]/.test(sign)
      ? sign === '1'
        ? 0.8
        : 0.44
      : /[MWm‰%]/.test(sign)
        ? 1.3
        : /\p{Lu}/u.test(sign)
          ? 0.98
          : 0.8;
  return width * height;
}

/** On one line, and short enough to draw. The end is kept, since that is where two long ids differ. */
export function brief(words: string, most = 24): string {
  const signs = [...words.replace(/[\s\p{Cc}]+/gu, ' ')];
  return signs.length > most
    ? `${signs.slice(0, most - 7).join('')}…${signs.slice(-6).join('')}`
    : signs.join('');
}

/** A shortened id carries a check mark of the whole, so that two never read the same. */
export function briefId(id: string, most = 24): string {
  if ([...id].length <= most) return brief(id, most);
  const sum = [...id].reduce((total, sign) => (total * 131 + (sign.codePointAt(0) ?? 0)) % 36 ** 4, 0);
  return `${brief(id, most - 5)}~${sum.toString(36)}`;
}

/** Scaled about the origin, then moved. */
export function moved(marks: readonly Mark[], [dx, dy]: Point, scale = 1): Mark[] {
  const move = ([x, y]: Point): Point => [x * scale + dx, y * scale + dy];
  return marks.map((mark) =>
    mark.type === 'line'
      ? { ...mark, points: mark.points.map(move) }
      : mark.type === 'circle'
        ? { ...mark, at: move(mark.at), radius: mark.radius * scale }
        : { ...mark, at: move(mark.at), height: mark.height * scale },
  );
}

export const extentOf = (marks: readonly Mark[]): Bounds =>
  boundsOf(marks.flatMap((mark) => (mark.type === 'line' ? mark.points : [mark.at]))) ?? [0, 0, 0, 0];

/** Side by side in rows of a given width, the first row on top. */
export function inRows(drawings: readonly Drawing[], width: number, gap: number): Drawing[] {
  const rows: Drawing[] = [];
  for (const drawing of drawings) {
    const row = rows.at(-1);
    if (!row || row.width + gap + drawing.width > width) {
      rows.push({ ...drawing, marks: [...drawing.marks] });
    } else {
      for (const mark of moved(drawing.marks, [row.width + gap, 0])) row.marks.push(mark);
      row.width += gap + drawing.width;
      row.height = Math.max(row.height, drawing.height);
    }
  }
  return rows;
}
