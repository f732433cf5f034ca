import { leading, type Color, type TextStyle } from './style';
import { printable, type TypeCase } from './type-case';

export type Mark =
  | { kind: 'text'; text: string; x: number; y: number; style: TextStyle }
  | { kind: 'box'; x: number; y: number; width: number; height: number; color: Color };

export type Align = 'left' | 'right';

const LETTER = { short: 612, long: 792 };
const MARGIN = { side: 48, top: 42, bottom: 54 };
/** Left free for the running head on every page but the first. */
const RUNNING_HEAD = 22;

/** The pages of one document while it is laid out, in points from the top left. `y` is how far down it has come. */
export class Paper {
  readonly size: [width: number, height: number];
  readonly left = MARGIN.side;
  readonly top = MARGIN.top;
  readonly right: number;
  readonly bottom: number;
  readonly width: number;
  y = MARGIN.top;

  private marks: Mark[] = [];
  readonly pages: Mark[][] = [this.marks];

  constructor(
    private readonly type: TypeCase,
    landscape: boolean,
  ) {
    this.size = landscape ? [LETTER.long, LETTER.short] : [LETTER.short, LETTER.long];
    this.right = this.size[0] - MARGIN.side;
    this.bottom = this.size[1] - MARGIN.bottom;
    this.width = this.right - this.left;
  }

  /** The height that an empty page offers. */
  get depth(): number {
    return this.bottom - this.top - RUNNING_HEAD;
  }

  /** Turns the page unless `height` still fits, and says whether it did. */
  makeRoom(height: number): boolean {
    if (this.y + height <= this.bottom) return false;
    this.marks = [];
    this.pages.push(this.marks);
    this.y = this.top + RUNNING_HEAD;
    return true;
  }

  /** Goes over the finished pages again, for what depends on their number. */
  revisit(write: (pageNumber: number) => void): void {
    this.pages.forEach((marks, index) => {
      this.marks = marks;
      write(index + 1);
    });
  }

  measure(text: string, style: TextStyle): number {
    return this.type.width(printable(text), style);
  }

  /** Breaks between words, and inside a word only if it is wider than a whole line. */
  wrap(text: string, style: TextStyle, width: number): string[] {
    const fits = (line: string): boolean => this.measure(line, style) <= width + 0.01;
    if (fits(text)) return [text];

    const lines: string[] = [];
    let line = '';
    for (const word of printable(text).split(/(?<!§) /)) {
      if (line && fits(`${line} ${word}`)) {
        line += ` ${word}`;
        continue;
      }
      if (line) lines.push(line);
      line = '';
      for (const piece of fits(word) ? [word] : word) {
        if (line && !fits(line + piece)) {
          lines.push(line);
          line = '';
        }
        line += piece;
      }
    }
    return [...lines, line];
  }

  /** One line at most, for text that repeats what is given in full elsewhere. */
  shorten(text: string, style: TextStyle, width: number): string {
    if (this.measure(text, style) <= width) return text;
    return `${this.wrap(text, style, width - style.size)[0]}…`;
  }

  /** Writes one line on a baseline. With `right`, the text ends at `x`. */
  write(text: string, x: number, baseline: number, style: TextStyle, align: Align = 'left'): void {
    if (!text) return;
    const start = align === 'right' ? x - this.measure(text, style) : x;
    this.marks.push({ kind: 'text', text: printable(text), x: start, y: baseline, style });
  }

  /** Wraps text downward from `top`, all in one font, and returns where it ends. */
  paragraph(text: string, x: number, top: number, width: number, wanted: TextStyle): number {
    const style = this.type.isStandard(printable(text)) ? wanted : { ...wanted, embedded: true };
    return this.writeLines(this.wrap(text, style, width), x, top, style);
  }

  writeLines(lines: string[], x: number, top: number, style: TextStyle): number {
    lines.forEach((line, index) => this.write(line, x, top + style.size + index * leading(style), style));
    return top + lines.length * leading(style);
  }

  /** A rule is a thin box. */
  box(x: number, y: number, width: number, height: number, color: Color): void {
    this.marks.push({ kind: 'box', x, y, width, height, color });
  }
}
