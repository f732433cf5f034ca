import { present } from '@milkpool/figures';
import { Clock } from '@milkpool/runtime';
import { Injectable } from '@nestjs/common';
import type { Context } from '../context';
import { lockKey } from '../database/locks';
import { makeSeals, type SealRequest } from './seals';

export interface AuditEvent {
  /** What was done, for programs: `month.close`. */
  action: string;
  /** What it was done to, for people: `Order 126, 2025-03`. */
  subject: string;
  reason?: string | null;
  order?: number | null;
  detail?: object;
  seals?: SealRequest[];
}

/** The hash of an entry, over all its other columns. Stored hashes depend on it, so it can never change. */
export const ENTRY_HASH = `encode(sha256(convert_to(jsonb_build_array(
  id, (extract(epoch FROM recorded_at) * 1000000)::bigint, actor, role, action, subject, reason, order_no, detail, seals,
  previous_hash
)::text, 'UTF8')), 'hex')`;

const APPEND = `
  WITH last AS (SELECT id, hash FROM audit_log ORDER BY id DESC LIMIT 1)
  INSERT INTO audit_log (id, recorded_at, actor, role, action, subject, reason, order_no, detail, seals, previous_hash, hash)
  SELECT entry.*, ${ENTRY_HASH}
  FROM (
    SELECT coalesce((SELECT id FROM last), 0) + 1 AS id, $1::timestamptz AS recorded_at, $2::text AS actor,
      $3::text AS role, $4::text AS action, $5::text AS subject, $6::text AS reason, $7::integer AS order_no,
      $8::jsonb AS detail, $9::jsonb AS seals, coalesce((SELECT hash FROM last), '') AS previous_hash
  ) entry
  RETURNING id`;

/** Who changed what, when and why. Each entry's hash covers the hash of the one before. */
@Injectable()
export class AuditLog {
  constructor(private readonly clock: Clock) {}

  /** Call it in the transaction of the change, after the rows to be sealed are written. Returns the entry's id. */
  async record(ctx: Context, event: AuditEvent): Promise<number> {
    return present((await this.recordAll(ctx, [event]))[0], 'the new entry');
  }

  async recordAll(ctx: Context, events: readonly AuditEvent[]): Promise<number[]> {
    if (events.length === 0) return [];
    const seals = await makeSeals(
      ctx.db,
      events.flatMap((event) => event.seals ?? []),
    );

    await ctx.db.query(`SELECT pg_advisory_xact_lock(${lockKey('audit log')})`);
    const ids: number[] = [];
    for (const event of events) {
      const [entry] = await ctx.db.query<{ id: number }[]>(APPEND, [
        this.clock.now(),
        ctx.actor.name,
        ctx.actor.role,
        event.action,
        event.subject,
        event.reason ?? null,
        event.order ?? null,
        JSON.stringify(event.detail ?? {}),
        JSON.stringify(seals.splice(0, event.seals?.length ?? 0)),
      ]);
      ids.push(present(entry, 'the new entry').id);
    }
    return ids;
  }
}
