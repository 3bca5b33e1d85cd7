import type { Drawing } from '../drawing/drawing';
import type { Sheet } from '../sheet';
import type { Fact } from '../station-facts';
import type { FormattedFormula } from '../format-formula';

/** The calculation report as data. */
export type Block =
  | { type: 'chapter'; text: string; paper?: Paper }
  | { type: 'section' | 'paragraph' | 'remark'; text: string }
  | { type: 'facts'; facts: readonly Fact[] }
  | { type: 'formulas'; steps: readonly FormattedFormula[] }
  | { type: 'table'; sheet: Sheet }
  | { type: 'drawing'; drawing: Drawing; caption?: string };

export interface Document {
  title: string;
  subtitle: string;
  cover: readonly Fact[];
  blocks: Block[];
}

/** What each paper holds within its margins, in millimetres: A4 upright, A4 on its side, and A3. */
export const PAPERS = { upright: [174, 259], wide: [261, 172], large: [384, 259] } as const;
export type Paper = keyof typeof PAPERS;

export const section = (text: string): Block => ({ type: 'section', text });
export const paragraph = (text: string): Block => ({ type: 'paragraph', text });
export const remark = (text: string): Block => ({ type: 'remark', text });
export const table = (sheet: Sheet): Block[] =>
  sheet.rows.length ? [section(sheet.title), { type: 'table', sheet }] : [];
