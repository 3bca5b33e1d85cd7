import regular from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf?inline';
import bold from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf?inline';
import PDFDocument from 'pdfkit';
import { PAPERS, type Paper } from '../../report/document/blocks';

const POINTS_PER_MM = 72 / 25.4;
export const COLOURS = {
  ink: '#1c2733',
  muted: '#55626f',
  accent: '#0b5c8a',
  line: '#c9d1d9',
  wash: '#eef2f6',
  fail: '#fbdcc8',
  warn: '#fdf4dd',
};
const MARGIN = { side: 18, top: 20 };
/** The height of a capital, as a share of the font's size. */
export const CAPITAL = 0.73;

export interface Type {
  /** Of the font, in millimetres. */
  size: number;
  bold?: boolean;
  colour?: string;
  align?: 'left' | 'centre' | 'right';
}

const fontBytes = (url: string) =>
  Uint8Array.from(atob(url.slice(url.indexOf(',') + 1)), (sign) => sign.charCodeAt(0));

/** Pages in millimetres, with a cursor that moves down them. */
export class Pages {
  readonly pdf: PDFKit.PDFDocument;
  readonly left = MARGIN.side;
  y = 0;
  readonly papers: Paper[] = [];
  private current = 0;
  private readonly chunks: Uint8Array[] = [];
  private readonly widths = [new Map<string, number>(), new Map<string, number>()];

  constructor(title: string, lang: string) {
    this.pdf = new PDFDocument({
      autoFirstPage: false,
      bufferPages: true,
      lang,
      font: '',
      info: { Title: title, Creator: 'Rasante' },
    });
    this.pdf.on('data', (chunk: Uint8Array) => this.chunks.push(chunk));
    this.pdf.registerFont('regular', fontBytes(regular)).registerFont('bold', fontBytes(bold));
  }

  get paper(): Paper {
    return this.papers[this.current];
  }

  get width(): number {
    return PAPERS[this.paper][0];
  }

  get bottom(): number {
    return MARGIN.top + PAPERS[this.paper][1];
  }

  get isFresh(): boolean {
    return this.y === MARGIN.top;
  }

  add(paper = this.paper): void {
    this.pdf
      .addPage({
        size: paper === 'large' ? 'A3' : 'A4',
        layout: paper === 'upright' ? 'portrait' : 'landscape',
        margin: 0,
      })
      .scale(POINTS_PER_MM);
    this.current = this.papers.push(paper) - 1;
    this.y = MARGIN.top;
  }

  turnTo(index: number): void {
    this.pdf.switchToPage((this.current = index));
    this.y = MARGIN.top;
  }

  /** Starts a page if this much will not fit, and says so. */
  need(height: number): boolean {
    const isShort = this.y + height > this.bottom && !this.isFresh;
    if (isShort) this.add();
    return isShort;
  }

  /** Letter by letter and without kerning, since laying out every number of a table is slow. */
  measure(text: string, { size, bold: isBold = false }: Type): number {
    const known = this.widths[Number(isBold)];
    let width = 0;
    for (const sign of text) {
      if (!known.has(sign))
        known.set(sign, this.pdf.font(isBold ? 'bold' : 'regular', 1).widthOfString(sign));
      width += known.get(sign) ?? 0;
    }
    return width * size;
  }

  /** One line; `y` is half-way up its capitals. */
  write(text: string, x: number, y: number, type: Type): void {
    const { size, colour = COLOURS.ink, align = 'left' } = type;
    const left = align === 'left' ? x : x - this.measure(text, type) / (align === 'right' ? 1 : 2);
    if (text)
      this.pdf
        .font(type.bold ? 'bold' : 'regular', size)
        .fillColor(colour)
        .text(text, left, y + (size * CAPITAL) / 2, { lineBreak: false, baseline: 'alphabetic' });
  }

  /** Broken at spaces, and inside a word only if it is wider than the line. */
  wrap(text: string, width: number, type: Type): string[] {
    const clean = text.replace(/\p{Cc}+/gu, ' ');
    if (this.measure(clean, type) <= width + 1e-6) return [clean];
    const lines = [''];
    for (const word of clean.split(' ')) {
      const pieces = this.measure(word, type) > width + 1e-6 ? [...word] : [word];
      for (const [i, piece] of pieces.entries()) {
        const last = lines[lines.length - 1];
        const joined = last && !i ? `${last} ${piece}` : last + piece;
        if (!last || this.measure(joined, type) <= width + 1e-6) lines[lines.length - 1] = joined;
        else lines.push(piece);
      }
    }
    return lines;
  }

  paragraph(text: string, type: Type, after = 2): void {
    for (const row of this.wrap(text, this.width, type)) {
      this.need(type.size * 1.45);
      this.write(row, this.left, this.y + type.size * 0.7, type);
      this.y += type.size * 1.45;
    }
    this.y += after;
  }

  rule(y: number, from = this.left, to = this.left + this.width, colour = COLOURS.line, weight = 0.12): void {
    this.pdf.moveTo(from, y).lineTo(to, y).lineWidth(weight).stroke(colour);
  }

  async bytes(): Promise<Uint8Array> {
    await new Promise((resolve, reject) => {
      this.pdf.on('end', resolve).on('error', reject);
      this.pdf.end();
    });
    return new Uint8Array(await new Blob(this.chunks as Uint8Array<ArrayBuffer>[]).arrayBuffer());
  }
}
