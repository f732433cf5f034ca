import { dayNumber, fromScaled, monthOf, toScaled, warning, type Exact, type Finding } from '@milkpool/figures';
import type { CopyRow } from '../../core';
import { FINGERPRINT_MODULUS, hashOf } from './fingerprint';
import { areAlike, halfOf, keyOf, lacksTest } from './likeness';
import { hundredthsOf } from './packed-pickups';
import { PICKUP_PLACES, type PickupValues } from './pickup-columns';
import { NO_PICKUP, PickupStore } from './pickup-store';

/** The columns of `delivery_groups` that come from the pickups themselves, in the order of `PickupGroup.record`. */
export const GROUP_COLUMNS = [
  ...['order_no', 'month', 'handler_id', 'producer_id', 'plant_id', 'diverted_from', 'half', 'credit', 'credit_date'],
  ...['pooled', 'basis', 'untested', 'first_row', 'last_row', 'first_day', 'last_day', 'days', 'pickups', 'pounds'],
  ...['butterfat_lb', 'protein_lb', 'other_solids_lb', 'scc_times_lb', 'fingerprint', 'warnings', 'packed'],
];

/** A group that has reached either is closed and another begun, so that its sums stay exact and its text short. */
const MOST_PICKUPS = 500;
const MOST_POUND_UNITS = Number.MAX_SAFE_INTEGER / 2;

/** Roughly what a group takes in memory, and how much may gather before it is written out. */
const GROUP_BYTES = 600;
const MOST_BYTES_HELD = 180_000_000;

/** A sum is unknown if any of its terms is. */
function plus(sum: number | null, term: number | null): number | null {
  return sum === null || term === null ? null : sum + term;
}

function written(units: number | bigint | null, places: number): Exact | null {
  return units === null ? null : fromScaled(units, places);
}

/** Pickups that are alike, summed in whole numbers: pounds in ten-thousandths and components in hundredths. */
class PickupGroup {
  private readonly seed: number;
  private last = NO_PICKUP;
  private lastRow = 0;
  private count = 0;
  private fingerprint = 0;
  private warnings: Finding[] | null = null;
  private days = 0;
  private pounds = 0;
  private butterfat: number | null = 0;
  private protein: number | null = 0;
  private otherSolids: number | null = 0;
  private sccTimesPounds: bigint | null = 0n;

  constructor(
    private readonly store: PickupStore,
    readonly first: PickupValues,
    private readonly firstRow: number,
    key: string,
    private readonly untested: boolean,
  ) {
    this.seed = hashOf(Buffer.from(key));
  }

  get isFull(): boolean {
    return this.count >= MOST_PICKUPS || this.pounds > MOST_POUND_UNITS;
  }

  /** Returns the row of an earlier pickup that this one repeats in every figure. */
  add(row: number, pickup: PickupValues): number | undefined {
    const day = 1 << (dayNumber(pickup.date) - 1);
    const hash = this.store.add(this.last, row, pickup, this.seed);
    this.last = this.store.latest;
    this.lastRow = row;
    const repeated = this.days & day ? this.store.rowRepeatedBy(this.last) : undefined;
    this.count++;
    this.fingerprint = (this.fingerprint + hash) % FINGERPRINT_MODULUS;
    this.days |= day;

    const pounds = toScaled(pickup.pounds, PICKUP_PLACES);
    this.pounds += pounds;
    this.butterfat = plus(this.butterfat, hundredthsOf(pickup.pounds, pickup.butterfatPct, pickup.butterfatLb));
    this.protein = plus(this.protein, hundredthsOf(pickup.pounds, pickup.proteinPct, pickup.proteinLb));
    this.otherSolids = plus(this.otherSolids, hundredthsOf(pickup.pounds, pickup.otherSolidsPct, pickup.otherSolidsLb));
    if (pounds > 0 && this.sccTimesPounds !== null) {
      this.sccTimesPounds =
        pickup.scc === null ? null : this.sccTimesPounds + BigInt(pounds) * BigInt(toScaled(pickup.scc, PICKUP_PLACES));
    }
    return repeated;
  }

  warn(findings: readonly Finding[]): void {
    (this.warnings ??= []).push(...findings);
  }

  record(leading: readonly number[]): CopyRow {
    const { date, order, handlerId, producerId, plantId, divertedFrom, credit, pooled, basis } = this.first;
    const firstDay = 32 - Math.clz32(this.days & -this.days);
    const lastDay = 32 - Math.clz32(this.days);
    // prettier-ignore
    return (leading as CopyRow).concat([
      order, monthOf(date), handlerId, producerId, plantId, divertedFrom, halfOf(this.first), credit, credit && date,
      pooled, basis, this.untested, this.firstRow, this.lastRow, firstDay, lastDay, this.days, this.count,
      written(this.pounds, PICKUP_PLACES),
      written(this.butterfat, 2),
      written(this.protein, 2),
      written(this.otherSolids, 2),
      written(this.sccTimesPounds, 2 * PICKUP_PLACES),
      this.fingerprint,
      this.warnings,
      this.store.pack(this.last),
    ]);
  }
}

/** Sums pickups on their way in. One that lacks a test which its order needs stands alone. */
export class PickupGroups {
  private groups: PickupGroup[] = [];
  private readonly open = new Map<string, PickupGroup>();
  private readonly latestByProducer = new Map<string, PickupGroup>();
  private readonly store = new PickupStore();

  /** @param onRepeat Told of each row that repeats an earlier one. It says whether to keep the warning with the row. */
  constructor(private readonly onRepeat?: (finding: Finding) => boolean) {}

  /** Whether it is time to `take` them, which bounds the memory that a file of any length needs. */
  get isFull(): boolean {
    return this.store.bytes + this.groups.length * GROUP_BYTES >= MOST_BYTES_HELD;
  }

  add(row: number, pickup: PickupValues, warnings: readonly Finding[]): void {
    const group = this.groupFor(row, pickup);
    const repeated = group.add(row, pickup);
    if (warnings.length > 0) group.warn(warnings);
    if (repeated === undefined || pickup.pounds === '0') return;

    const message = `This pickup from producer ${pickup.producerId} is the same as row ${repeated}. Both were counted.`;
    const finding = warning('repeated-row', message, { row });
    if (this.onRepeat?.(finding)) group.warn([finding]);
  }

  /** Gives up the groups so far, each after the `leading` values. Later pickups begin new ones. */
  *take(...leading: number[]): Generator<CopyRow> {
    const { groups } = this;
    this.groups = [];
    this.open.clear();
    this.latestByProducer.clear();
    for (const group of groups) yield group.record(leading);
    this.store.clear();
  }

  private groupFor(row: number, pickup: PickupValues): PickupGroup {
    if (lacksTest(pickup)) return this.begin(row, pickup, keyOf(pickup), true);
    // A producer's pickup is nearly always like the one before, and comparing the two is quicker than making a key.
    const latest = this.latestByProducer.get(pickup.producerId);
    if (latest && !latest.isFull && areAlike(latest.first, pickup)) return latest;

    const key = keyOf(pickup);
    const open = this.open.get(key);
    const group = open && !open.isFull ? open : this.begin(row, pickup, key, false);
    this.open.set(key, group);
    this.latestByProducer.set(pickup.producerId, group);
    return group;
  }

  private begin(row: number, pickup: PickupValues, key: string, untested: boolean): PickupGroup {
    const group = new PickupGroup(this.store, pickup, row, key, untested);
    this.groups.push(group);
    return group;
  }
}
