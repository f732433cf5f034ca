import iconv from 'iconv-lite';
import type { TextStyle } from './style';

// pdfkit's own text() is slow for thousands of statements, and slower still with an embedded font. So whatever
// Windows-1252 can spell is written straight into the page in Helvetica, which every reader has, and only the rest
// (Łukasz, Nguyễn) goes through pdfkit with an embedded font.

const FACES = {
  regular: { standard: 'Helvetica', embedded: 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf' },
  bold: { standard: 'Helvetica-Bold', embedded: 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf' },
};

interface Face {
  standard: string;
  embedded: string;
  dictionary: PDFKit.PDFKitReference;
  /** Of each character that the standard font has, at a size of one point. */
  widths: Map<string, number>;
}

const ASCII = /^[ -~]*$/;

function windows1252(): string[] {
  const codes = Array.from({ length: 224 }, (_, index) => index + 32);
  return [...iconv.decode(Buffer.from(codes), 'win1252')].filter((letter) => !/[\p{C}\uFFFD]/u.test(letter));
}

/** One line of printable text. Helvetica's encoding has no U+2212, so a minus sign becomes the one that it has. */
export function printable(text: string): string {
  if (ASCII.test(text)) return text;
  return text
    .normalize('NFC')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/\p{Cf}/gu, '')
    .replaceAll('\u2212', '-');
}

/** Measures and draws text for one PDF. */
export class TypeCase {
  private readonly regular: Face;
  private readonly bold: Face;

  constructor(private readonly pdf: PDFKit.PDFDocument) {
    this.regular = this.open(FACES.regular);
    this.bold = this.open(FACES.bold);
  }

  isStandard(text: string): boolean {
    return ASCII.test(text) || standardWidth(text, this.regular) !== null;
  }

  width(text: string, style: TextStyle): number {
    const face = this.faceOf(style);
    const width = style.embedded ? null : standardWidth(text, face);
    return width === null ? this.pdf.font(face.embedded, style.size).widthOfString(text) : width * style.size;
  }

  /** `y` is the baseline, from the top of the page. */
  draw(text: string, x: number, y: number, style: TextStyle): void {
    const face = this.faceOf(style);
    if (style.embedded || !this.isStandard(text)) {
      this.pdf.font(face.embedded, style.size).text(text, x, y, { lineBreak: false, baseline: 'alphabetic' });
      return;
    }
    const bytes = ASCII.test(text) ? text : iconv.encode(text, 'win1252').toString('latin1');
    const place = `1 0 0 -1 ${x.toFixed(2)} ${y.toFixed(2)} Tm`;
    (this.pdf.page.fonts as Record<string, unknown>)[face.standard] = face.dictionary;
    this.pdf.addContent(
      `BT /${face.standard} ${style.size.toFixed(2)} Tf ${place} (${bytes.replace(/[\\()]/g, '\\$&')}) Tj ET`,
    );
  }

  private faceOf(style: TextStyle): Face {
    return style.bold ? this.bold : this.regular;
  }

  private open({ standard, embedded }: typeof FACES.regular): Face {
    const dictionary = this.pdf.ref({
      Type: 'Font',
      Subtype: 'Type1',
      BaseFont: standard,
      Encoding: 'WinAnsiEncoding',
    });
    dictionary.end(undefined);
    this.pdf.font(standard, 1);
    const widths = new Map(windows1252().map((letter) => [letter, this.pdf.widthOfString(letter)]));
    return { standard, embedded: require.resolve(embedded), dictionary, widths };
  }
}

/** Null if the standard font lacks a character. */
function standardWidth(text: string, face: Face): number | null {
  let width = 0;
  for (const letter of text) {
    const advance = face.widths.get(letter);
    if (advance === undefined) return null;
    width += advance;
  }
  return width;
}
