import type { Exact, Month } from '@milkpool/figures';
import type { OrderNumber } from '@milkpool/orders';
import { posix } from 'node:path';
import type { Context } from '../../core';
import { FINGERPRINT_MODULUS } from './fingerprint';

/** Holds an import's groups until it is known which are new. There, a file's place in the import stands for its id. */
export const STAGED = 'staged_groups';

/** What one file holds for one handler in one order's month. Parts are replaced whole. */
export interface Part {
  partOf: number;
  order: OrderNumber;
  month: Month;
  handlerId: string;
  pickups: number;
  pounds: Exact;
  /** Bit n − 1 is set if there was a pickup on day n. */
  days: number;
  fingerprint: string;
}

export interface FiledPart extends Part {
  file: string;
}

/** `partKey` in SQL. */
export const PART_KEY = `concat_ws(' ', part_of, order_no, month, handler_id)`;

export function partKey(part: Pick<Part, 'partOf' | 'order' | 'month' | 'handlerId'>): string {
  return `${part.partOf} ${slotOf(part)}`;
}

function summedByPart(groups: string): string {
  return `
    SELECT part_of AS "partOf", order_no AS "order", month, handler_id AS "handlerId", sum(pickups)::integer AS pickups,
      trim_scale(sum(pounds)) AS pounds, bit_or(days) AS days, sum(fingerprint) % ${FINGERPRINT_MODULUS} AS fingerprint
    FROM ${groups} GROUP BY 1, 2, 3, 4 ORDER BY 1, 2, 3, 4`;
}

export function stagedParts({ db }: Context): Promise<Part[]> {
  return db.query<Part[]>(summedByPart(STAGED));
}

function currentParts({ db }: Context, test: string, parameters: unknown[]): Promise<FiledPart[]> {
  const parts = summedByPart(`delivery_groups WHERE superseded_by IS NULL AND ${test}`);
  return db.query<FiledPart[]>(
    `SELECT part.*, file_name AS file FROM (${parts}) part JOIN submissions ON id = "partOf" ORDER BY id`,
    parameters,
  );
}

/** The current parts of those orders and months. */
export function filedParts(ctx: Context, periods: readonly Pick<Part, 'order' | 'month'>[]): Promise<FiledPart[]> {
  const columns = [periods.map(({ order }) => order), periods.map(({ month }) => month)];
  return currentParts(ctx, '(order_no, month) IN (SELECT * FROM unnest($1::integer[], $2::text[]))', columns);
}

export function partsOfSubmission(ctx: Context, submissionId: number): Promise<FiledPart[]> {
  return currentParts(ctx, 'part_of = $1', [submissionId]);
}

export function slotOf({ order, month, handlerId }: Pick<Part, 'order' | 'month' | 'handlerId'>): string {
  return `${order} ${month} ${handlerId}`;
}

export function haveSameContent(a: Part, b: Part): boolean {
  return a.pickups === b.pickups && a.pounds === b.pounds && a.fingerprint === b.fingerprint;
}

/** `Deliveries.xlsx` is a new version of `deliveries.csv`. */
export function haveSameName(a: string, b: string): boolean {
  const stem = (path: string): string => path.slice(0, path.length - posix.extname(path).length).toLowerCase();
  return stem(a) === stem(b);
}

export interface Overlap extends Pick<Part, 'order' | 'month' | 'handlerId'> {
  staged: number;
  filed: number;
}

/** The staged and filed parts that share a producer and plant on overlapping dates. */
export function overlaps({ db }: Context): Promise<Overlap[]> {
  const spans = (groups: string): string => `(
    SELECT part_of, order_no, month, handler_id, producer_id, plant_id, min(first_day) AS first_day, max(last_day) AS last_day
    FROM ${groups} GROUP BY 1, 2, 3, 4, 5, 6)`;
  const current = `delivery_groups WHERE superseded_by IS NULL AND (order_no, month) IN (SELECT order_no, month FROM ${STAGED})`;
  // A full join is never a nested loop, which the planner would choose for rows too new to have statistics.
  return db.query<Overlap[]>(`
    SELECT DISTINCT order_no AS "order", month, handler_id AS "handlerId", staged.part_of AS staged, filed.part_of AS filed
    FROM ${spans(STAGED)} staged FULL JOIN ${spans(current)} filed USING (order_no, month, handler_id, producer_id, plant_id)
    WHERE coalesce(staged.first_day <= filed.last_day AND filed.first_day <= staged.last_day, false)`);
}

export async function supersedeParts({ db }: Context, parts: readonly Part[], submissionId: number): Promise<void> {
  if (parts.length === 0) return;
  await db.query(
    `UPDATE delivery_groups SET superseded_by = $1
     WHERE superseded_by IS NULL AND order_no = ANY($2) AND month = ANY($3) AND ${PART_KEY} = ANY($4)`,
    [submissionId, parts.map(({ order }) => order), parts.map(({ month }) => month), parts.map(partKey)],
  );
}
