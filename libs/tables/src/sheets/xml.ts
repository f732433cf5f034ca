import { StringDecoder } from 'node:string_decoder';
import { SaxesParser } from 'saxes';
import type { ZipEntry } from './zip';

export type Attributes = Partial<Record<string, string>>;

/** Names come without their namespace prefix. */
export interface XmlVisitor {
  open?(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

/** No workbook comes near these; they keep the parser's memory bounded. */
const DEEPEST = 64;
const LONGEST_RUN_BYTES = 4 * 1024 * 1024;

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** Streams a part past a visitor, pausing after each piece so that the caller can take what has gathered. */
export async function* visitInSteps(part: ZipEntry, visitor: XmlVisitor): AsyncGenerator<void> {
  const parser = new SaxesParser({ position: false, xmlns: false } as const);
  let [depth, bytesSinceTag] = [0, 0];
  parser.on('opentag', (tag) => {
    if (++depth > DEEPEST) throw new Error('The XML is nested too deeply.');
    bytesSinceTag = 0;
    visitor.open?.(localName(tag.name), tag.attributes);
  });
  parser.on('closetag', (tag) => {
    depth--;
    visitor.close?.(localName(tag.name));
  });
  parser.on('text', (text) => visitor.text?.(text));
  parser.on('cdata', (text) => visitor.text?.(text));

  const decoder = new StringDecoder('utf8');
  for await (const piece of part.unpack()) {
    bytesSinceTag += piece.length;
    if (bytesSinceTag > LONGEST_RUN_BYTES) throw new Error('The XML holds too long a run of text.');
    parser.write(decoder.write(piece));
    yield;
  }
  parser.close();
}

export async function visit(part: ZipEntry | undefined, visitor: XmlVisitor): Promise<void> {
  if (!part) return;
  const steps = visitInSteps(part, visitor);
  while (!(await steps.next()).done);
}

/** Gathers the text of a string item: its runs, without their phonetic guides. */
export class StringItem implements XmlVisitor {
  private gathered = '';
  private inText = false;
  private inGuide = false;

  open(name: string): void {
    if (name === 'rPh') this.inGuide = true;
    this.inText = (name === 't' || name === 'v') && !this.inGuide;
  }

  text(text: string): void {
    if (this.inText && this.gathered.length < LONGEST_RUN_BYTES) this.gathered += text;
  }

  close(name: string): void {
    if (name === 'rPh') this.inGuide = false;
    this.inText = false;
  }

  take(): string {
    const text = this.gathered;
    this.gathered = '';
    if (!text.includes('_x')) return text;
    return text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  }
}
