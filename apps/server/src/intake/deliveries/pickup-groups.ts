import { dayNumber, monthOf, warning, type Exact, type Finding } from '@milkpool/figures';
import { fromScaled, toScaled } from '@milkpool/tables';
import type { CopyRow } from '../../core';
import { fingerprintOf } from './fingerprint';
import { hundredthsOf, pack, pickupText } from './packed-pickups';
import { PICKUP_PLACES, type PickupValues } from './pickup-columns';
import { testsNeeded } from './tests-needed';

/** The columns of `delivery_groups` that come from the pickups themselves, in the order of `PickupGroup.record`. */
export const GROUP_COLUMNS = [
  ...['order_no', 'month', 'handler_id', 'producer_id', 'plant_id', 'diverted_from', 'half', 'credit', 'credit_date'],
  ...['pooled', 'basis', 'untested', 'first_row', 'last_row', 'first_day', 'last_day', 'days', 'pickups', 'pounds'],
  ...['butterfat_lb', 'protein_lb', 'other_solids_lb', 'scc_times_lb', 'fingerprint', 'warnings', 'packed'],
];

const LAST_DAY_OF_FIRST_HALF = 15;

/** A group that has reached either is closed and another begun, so that its sums stay exact and its text short. */
const MOST_PICKUPS = 500;
const MOST_POUND_UNITS = Number.MAX_SAFE_INTEGER / 2;

function halfOf({ date }: PickupValues): 1 | 2 {
  return dayNumber(date) <= LAST_DAY_OF_FIRST_HALF ? 1 : 2;
}

function keyOf(pickup: PickupValues): string {
  const { date, order, producerId, handlerId, plantId, divertedFrom, credit, pooled, basis } = pickup;
  const period = credit ? date : monthOf(date);
  return [producerId, plantId, handlerId, divertedFrom, order, period, halfOf(pickup), credit, pooled, basis].join(
    '\n',
  );
}

/** Whether two pickups of one producer have the same key. */
function areAlike(a: PickupValues, b: PickupValues): boolean {
  const samePeriod = a.credit ? a.date === b.date : halfOf(a) === halfOf(b) && b.date.startsWith(monthOf(a.date));
  const sameRoute = a.plantId === b.plantId && a.handlerId === b.handlerId && a.divertedFrom === b.divertedFrom;
  const sameTerms = a.order === b.order && a.credit === b.credit && a.pooled === b.pooled && a.basis === b.basis;
  return samePeriod && sameRoute && sameTerms;
}

function lacksTest(pickup: PickupValues): boolean {
  if (pickup.pounds === '0') return false;
  if ((pickup.butterfatPct ?? pickup.butterfatLb) === null) return true;
  const lacksSolids =
    (pickup.proteinPct ?? pickup.proteinLb) === null || (pickup.otherSolidsPct ?? pickup.otherSolidsLb) === null;
  if (!lacksSolids && pickup.scc !== null) return false;
  const needed = testsNeeded(pickup.order, monthOf(pickup.date));
  return needed !== undefined && ((lacksSolids && needed.solids) || (pickup.scc === null && needed.somaticCells));
}

/** A sum is unknown if any of its terms is. */
function plus(sum: number | null, term: number | null): number | null {
  return sum === null || term === null ? null : sum + term;
}

function written(units: number | bigint | null, places: number): Exact | null {
  return units === null ? null : fromScaled(units, places);
}

/** Pickups that are alike, summed in whole numbers: pounds in ten-thousandths and components in hundredths. */
class PickupGroup {
  private readonly rows: number[] = [];
  private readonly texts: string[] = [];
  private readonly warnings: Finding[] = [];
  private days = 0;
  private pounds = 0;
  private butterfat: number | null = 0;
  private protein: number | null = 0;
  private otherSolids: number | null = 0;
  private sccTimesPounds: bigint | null = 0n;

  constructor(
    readonly key: string,
    readonly first: PickupValues,
    private readonly untested: boolean,
  ) {}

  get isFull(): boolean {
    return this.rows.length >= MOST_PICKUPS || this.pounds > MOST_POUND_UNITS;
  }

  /** Returns the row of an earlier pickup that this one repeats in every figure. */
  add(row: number, pickup: PickupValues): number | undefined {
    const text = pickupText(pickup);
    const day = 1 << (dayNumber(pickup.date) - 1);
    const repeated = this.days & day ? this.rows[this.texts.indexOf(text)] : undefined;
    this.rows.push(row);
    this.texts.push(text);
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
    this.warnings.push(...findings);
  }

  record(): CopyRow {
    const { date, order, handlerId, producerId, plantId, divertedFrom, credit, pooled, basis } = this.first;
    const firstDay = 32 - Math.clz32(this.days & -this.days);
    const lastDay = 32 - Math.clz32(this.days);
    return [
      ...[
        order,
        monthOf(date),
        handlerId,
        producerId,
        plantId,
        divertedFrom,
        halfOf(this.first),
        credit,
        credit && date,
      ],
      ...[pooled, basis, this.untested, this.rows[0], this.rows.at(-1), firstDay, lastDay, this.days, this.rows.length],
      written(this.pounds, PICKUP_PLACES),
      written(this.butterfat, 2),
      written(this.protein, 2),
      written(this.otherSolids, 2),
      written(this.sccTimesPounds, 2 * PICKUP_PLACES),
      fingerprintOf(this.key, this.texts),
      this.warnings.length > 0 ? this.warnings : null,
      pack(this.rows, this.texts),
    ];
  }
}

/** Sums pickups on their way in. One that lacks a test which its order needs stands alone. */
export class PickupGroups {
  private groups: PickupGroup[] = [];
  private readonly open = new Map<string, PickupGroup>();
  private readonly latestByProducer = new Map<string, PickupGroup>();
  private pickups = 0;

  /** @param onRepeat Told of each row that repeats an earlier one. It says whether to keep the warning with the row. */
  constructor(private readonly onRepeat?: (finding: Finding) => boolean) {}

  /** Whether it is time to `take` them, which bounds the memory that a file of any length needs. */
  get isFull(): boolean {
    return this.pickups >= 750_000 || this.groups.length >= 100_000;
  }

  add(row: number, pickup: PickupValues, warnings: readonly Finding[]): void {
    const group = this.groupFor(pickup);
    const repeated = group.add(row, pickup);
    this.pickups++;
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
    this.pickups = 0;
    for (const group of groups) yield [...leading, ...group.record()];
  }

  private groupFor(pickup: PickupValues): PickupGroup {
    if (lacksTest(pickup)) return this.begin(pickup, true);
    // A producer's pickup is nearly always like the one before, and comparing the two is quicker than making a key.
    const latest = this.latestByProducer.get(pickup.producerId);
    if (latest && !latest.isFull && areAlike(latest.first, pickup)) return latest;

    const open = this.open.get(keyOf(pickup));
    const group = open && !open.isFull ? open : this.begin(pickup, false);
    this.open.set(group.key, group);
    this.latestByProducer.set(pickup.producerId, group);
    return group;
  }

  private begin(pickup: PickupValues, untested: boolean): PickupGroup {
    const group = new PickupGroup(keyOf(pickup), pickup, untested);
    this.groups.push(group);
    return group;
  }
}
