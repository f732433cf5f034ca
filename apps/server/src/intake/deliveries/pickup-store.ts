import { dayNumber } from '@milkpool/figures';
import { hashOf } from './fingerprint';
import type { PickupValues } from './pickup-columns';

/** The place of a pickup in the store. Each points to the one before it in its group, and the first to none. */
export type PickupPlace = number;
export const NO_PICKUP: PickupPlace = -1;

enum Field {
  Previous,
  Row,
  Hash,
  Start,
  End,
}
const FIELDS = Field.End + 1;

const COMMA = ','.charCodeAt(0);
const SEMICOLON = ';'.charCodeAt(0);

/** Room for a row's number and its separators. */
const ROW_BYTES = 16;

function withRoom(bytes: Buffer, needed: number): Buffer {
  if (needed <= bytes.length) return bytes;
  const larger = Buffer.allocUnsafe(2 * needed);
  bytes.copy(larger);
  return larger;
}

/** For a few ASCII characters this is several times quicker than `Buffer.write`. Returns where they end. */
function writeAscii(bytes: Buffer, start: number, text: string): number {
  for (let at = 0; at < text.length; at++) bytes[start + at] = text.charCodeAt(at);
  return start + text.length;
}

/**
 * Pickups that wait to be packed in the form that `unpack` reads, kept as bytes. Millions of small strings would cost
 * twice the memory, and much collecting.
 */
export class PickupStore {
  private texts: Buffer = Buffer.allocUnsafe(16 * 1024);
  private packing: Buffer = Buffer.allocUnsafe(1024);
  private entries = new Int32Array(256 * FIELDS);
  private textBytes = 0;
  private count = 0;

  get bytes(): number {
    return this.textBytes + this.count * FIELDS * Int32Array.BYTES_PER_ELEMENT;
  }

  /** Keeps all that sets a pickup apart from the others of its group, and returns its hash. Its place is `latest`. */
  add(previous: PickupPlace, row: number, pickup: PickupValues, seed: number): number {
    const start = this.textBytes;
    this.append(String(dayNumber(pickup.date)));
    this.append(pickup.pounds);
    this.append(pickup.butterfatPct);
    this.append(pickup.butterfatLb);
    this.append(pickup.proteinPct);
    this.append(pickup.proteinLb);
    this.append(pickup.otherSolidsPct);
    this.append(pickup.otherSolidsLb);
    this.append(pickup.scc);
    const end = this.textBytes - 1;
    const hash = hashOf(this.texts, start, end, seed);

    if (this.count * FIELDS === this.entries.length) {
      const entries = new Int32Array(2 * this.entries.length);
      entries.set(this.entries);
      this.entries = entries;
    }
    const at = this.count++ * FIELDS;
    this.entries[at + Field.Previous] = previous;
    this.entries[at + Field.Row] = row;
    this.entries[at + Field.Hash] = hash;
    this.entries[at + Field.Start] = start;
    this.entries[at + Field.End] = end;
    return hash;
  }

  get latest(): PickupPlace {
    return this.count - 1;
  }

  /** The row of an earlier pickup of the same group with the same figures. */
  rowRepeatedBy(pickup: PickupPlace): number | undefined {
    const hash = this.field(pickup, Field.Hash);
    for (let place = this.previous(pickup); place !== NO_PICKUP; place = this.previous(place)) {
      if (this.field(place, Field.Hash) === hash && this.textAt(place).equals(this.textAt(pickup)))
        return this.field(place, Field.Row);
    }
    return undefined;
  }

  /** The group whose last pickup is given, in the order in which its pickups came. */
  pack(last: PickupPlace): string {
    const places: PickupPlace[] = [];
    for (let place = last; place !== NO_PICKUP; place = this.previous(place)) places.push(place);

    const { texts } = this;
    let length = 0;
    for (const place of places.reverse()) {
      const start = this.field(place, Field.Start);
      const end = this.field(place, Field.End);
      const packing = (this.packing = withRoom(this.packing, length + ROW_BYTES + end - start));
      length = writeAscii(packing, length, String(this.field(place, Field.Row)));
      packing[length++] = COMMA;
      for (let at = start; at < end; at++) packing[length++] = texts[at] ?? 0;
      packing[length++] = SEMICOLON;
    }
    return this.packing.toString('latin1', 0, length - 1);
  }

  clear(): void {
    this.textBytes = 0;
    this.count = 0;
  }

  private append(figure: string | null): void {
    this.texts = withRoom(this.texts, this.textBytes + (figure?.length ?? 0) + 1);
    if (figure !== null) this.textBytes = writeAscii(this.texts, this.textBytes, figure);
    this.texts[this.textBytes++] = COMMA;
  }

  private field(place: PickupPlace, field: Field): number {
    return this.entries[place * FIELDS + field] ?? NO_PICKUP;
  }

  private previous(place: PickupPlace): PickupPlace {
    return this.field(place, Field.Previous);
  }

  private textAt(place: PickupPlace): Buffer {
    return this.texts.subarray(this.field(place, Field.Start), this.field(place, Field.End));
  }
}
