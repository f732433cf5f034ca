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

/** The texts of pickups that wait to be packed. Millions of small strings would cost twice the memory, and much collecting. */
export class PickupStore {
  private texts = Buffer.allocUnsafe(16 * 1024);
  private entries = new Int32Array(256 * FIELDS);
  private textBytes = 0;
  private count = 0;

  get bytes(): number {
    return this.textBytes + this.count * FIELDS * Int32Array.BYTES_PER_ELEMENT;
  }

  add(previous: PickupPlace, row: number, text: string, hash: number): PickupPlace {
    this.makeRoom(text.length);
    const at = this.count * FIELDS;
    this.entries[at + Field.Previous] = previous;
    this.entries[at + Field.Row] = row;
    this.entries[at + Field.Hash] = hash;
    this.entries[at + Field.Start] = this.textBytes;
    this.textBytes += this.texts.write(text, this.textBytes, 'latin1');
    this.entries[at + Field.End] = this.textBytes;
    return this.count++;
  }

  /** The row of a pickup with that text, in the group whose last pickup is given. */
  rowWith(last: PickupPlace, text: string, hash: number): number | undefined {
    for (let place = last; place !== NO_PICKUP; place = this.field(place, Field.Previous)) {
      if (this.field(place, Field.Hash) === (hash | 0) && this.textAt(place) === text)
        return this.field(place, Field.Row);
    }
    return undefined;
  }

  /** A group's pickups, in the order in which they came. */
  group(last: PickupPlace): { row: number; text: string }[] {
    const pickups = [];
    for (let place = last; place !== NO_PICKUP; place = this.field(place, Field.Previous)) {
      pickups.push({ row: this.field(place, Field.Row), text: this.textAt(place) });
    }
    return pickups.reverse();
  }

  clear(): void {
    this.textBytes = 0;
    this.count = 0;
  }

  private field(place: PickupPlace, field: Field): number {
    return this.entries[place * FIELDS + field] ?? NO_PICKUP;
  }

  private textAt(place: PickupPlace): string {
    return this.texts.toString('latin1', this.field(place, Field.Start), this.field(place, Field.End));
  }

  private makeRoom(textLength: number): void {
    if (this.textBytes + textLength > this.texts.length) {
      const texts = Buffer.allocUnsafe(2 * (this.texts.length + textLength));
      this.texts.copy(texts);
      this.texts = texts;
    }
    if (this.count * FIELDS === this.entries.length) {
      const entries = new Int32Array(2 * this.entries.length);
      entries.set(this.entries);
      this.entries = entries;
    }
  }
}
