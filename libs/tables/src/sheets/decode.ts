import { isAscii } from 'node:buffer';
import iconv from 'iconv-lite';
import { startOf, UnreadableFile, type TableFile } from './sheet';

/** Small enough that a piece's rows are garbage before the next is read. */
const PIECE_BYTES = 64 * 1024;

const BYTE_ORDER_MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
  ['efbbbf', 'utf-8'],
] as const;

type Encoding = (typeof BYTE_ORDER_MARKS)[number][1] | 'windows-1252';

/** The encoding that a file's first bytes show: by its mark, or by the zero bytes of unmarked UTF-16. */
function evidentEncoding(start: Buffer): Encoding | undefined {
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.toString('hex', 0, 4).startsWith(mark));
  if (marked) return marked[1];
  const zerosAt = (parity: number): number => start.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zerosAt(1) > start.length / 4) return 'utf-16le';
  return zerosAt(0) > start.length / 4 ? 'utf-16be' : undefined;
}

async function* piecesOf(file: TableFile): AsyncGenerator<Buffer> {
  for await (const chunk of file.chunks()) {
    const bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    for (let at = 0; at < bytes.length; at += PIECE_BYTES) yield bytes.subarray(at, at + PIECE_BYTES);
  }
}

/** UTF-8 if the whole file is, Windows-1252 if none of it is. */
async function unmarkedEncoding(file: TableFile): Promise<Encoding> {
  const decoder = iconv.getDecoder('utf-8');
  let [valid, invalid] = [false, false];
  for await (const piece of piecesOf(file)) {
    const text = decoder.write(piece);
    valid ||= /[\u00a0-\u017f\u2010-\u2122]/.test(text);
    invalid ||= text.includes('\ufffd');
  }
  invalid ||= Boolean(decoder.end());
  // Where the two are mixed, the cells that are not UTF-8 are refused one by one.
  return invalid && !valid ? 'windows-1252' : 'utf-8';
}

async function* decodedPieces(file: TableFile, notify?: (message: string) => void): AsyncGenerator<string> {
  const evident = evidentEncoding(await startOf(file, 512));
  let decoder = evident && iconv.getDecoder(evident);
  for await (const piece of piecesOf(file)) {
    // Plain ASCII needs no decision, which spares most files a second pass.
    if (!decoder && !isAscii(piece)) {
      const encoding = await unmarkedEncoding(file);
      if (encoding !== 'utf-8') notify?.('The file is not UTF-8 and was read as Windows-1252. Check accented names.');
      decoder = iconv.getDecoder(encoding);
    }
    yield decoder ? decoder.write(piece) : piece.toString('latin1');
  }
  yield decoder?.end() ?? '';
}

/** A text file in pieces, whatever its encoding, with every line end as `\n`. */
export async function* textOf(file: TableFile, notify?: (message: string) => void): AsyncGenerator<string> {
  let afterReturn = false;
  for await (const piece of decodedPieces(file, notify)) {
    if (piece === '') continue;
    if (piece.includes('\0')) {
      throw new UnreadableFile(file, 'This is not a table of text or a workbook. Save it as CSV or XLSX.');
    }
    const text: string = afterReturn && piece.startsWith('\n') ? piece.slice(1) : piece;
    afterReturn = text.endsWith('\r');
    yield text.replace(/\r\n?/g, '\n');
  }
}
