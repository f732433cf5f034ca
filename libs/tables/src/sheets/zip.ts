import { crc32, createInflateRaw } from 'node:zlib';

// The libraries at hand unpack a part whole or trust its stated size. A sheet must be streamed, and a bomb stopped.

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const END_OF_DIRECTORY_64 = Buffer.from('PK\x06\x06', 'latin1');
const DIRECTORY_ENTRY = 0x02014b50;
const SEE_ZIP64 = 0xffffffff;
const PIECE_BYTES = 64 * 1024;

export interface ZipEntry {
  /** As the archive states it. Unpacking fails as soon as it proves false. */
  size: number;
  unpack(): AsyncGenerator<Buffer>;
}

/** The 64-bit values that stand in for those of an entry's sizes and offset that did not fit. */
function wideValues(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue;
    const count = Math.floor(extra.readUInt16LE(at + 2) / 8);
    return Array.from({ length: count }, (_, index) => Number(extra.readBigUInt64LE(at + 4 + index * 8)));
  }
  return [];
}

function* slices(bytes: Buffer): Generator<Buffer> {
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) yield bytes.subarray(at, at + PIECE_BYTES);
}

function entryAt(archive: Buffer, at: number, extra: Buffer): ZipEntry {
  const wide = wideValues(extra);
  const [size = 0, packedSize = 0, offset = 0] = [24, 20, 42]
    .map((field) => archive.readUInt32LE(at + field))
    .map((value) => (value === SEE_ZIP64 ? wide.shift() : value));

  async function* unpack(): AsyncGenerator<Buffer> {
    const start = offset + 30 + archive.readUInt16LE(offset + 26) + archive.readUInt16LE(offset + 28);
    const packed = archive.subarray(start, start + packedSize);
    const isStored = archive.readUInt16LE(at + 10) === 0;
    const pieces = isStored ? slices(packed) : createInflateRaw({ chunkSize: PIECE_BYTES }).end(packed);
    let [length, checksum] = [0, 0];
    for await (const piece of pieces as AsyncIterable<Buffer>) {
      length += piece.length;
      if (length > size) throw new Error('A part is larger than the archive says.');
      checksum = crc32(piece, checksum);
      yield piece;
    }
    if (checksum !== archive.readUInt32LE(at + 16)) throw new Error('A part fails its checksum.');
  }
  return { size, unpack };
}

/** The parts of a zip archive, by name in lower case. Throws where the archive is damaged. */
export function zipEntries(archive: Buffer): Map<string, ZipEntry> {
  let at = archive.readUInt32LE(archive.lastIndexOf(END_OF_DIRECTORY) + 16);
  if (at === SEE_ZIP64) at = Number(archive.readBigUInt64LE(archive.lastIndexOf(END_OF_DIRECTORY_64) + 48));

  const entries = new Map<string, ZipEntry>();
  while (archive.readUInt32LE(at) === DIRECTORY_ENTRY) {
    const nameEnd = at + 46 + archive.readUInt16LE(at + 28);
    const extraEnd = nameEnd + archive.readUInt16LE(at + 30);
    const name = archive.toString('utf8', at + 46, nameEnd).replaceAll('\\', '/');
    entries.set(name.toLowerCase(), entryAt(archive, at, archive.subarray(nameEnd, extraEnd)));
    at = extraEnd + archive.readUInt16LE(at + 32);
  }
  return entries;
}
