import { indexBy } from '@milkpool/figures';
import { blendedPrice, type MonthInput, type MonthResult, type ProducerCheck } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { AuditLog, Clock, copyRows, type Context } from '../core';
import { CHECK_COLUMNS } from './check-columns';
import { RevisionRecord } from './revision.entity';
import { packInput } from './stored-input';

export type NewRevision = Pick<RevisionRecord, 'revision' | 'reason' | 'requestedBy' | 'throughSubmissionId'>;

/** The tables that hold a revision's rows, by `revision_id`. */
const REVISION_PARTS = ['revision_inputs', 'revision_reports', 'producer_checks'];

const CHECK_KEYS = Object.keys(CHECK_COLUMNS) as (keyof ProducerCheck)[];

/** Writes a revision once, with all that it was worked from, and seals it in the audit log. */
@Injectable()
export class RevisionStore {
  constructor(
    private readonly auditLog: AuditLog,
    private readonly clock: Clock,
  ) {}

  async add(ctx: Context, input: MonthInput, result: MonthResult, about: NewRevision): Promise<number> {
    const { order, month, dueDates, pool, reports, checks, ...outcome } = result;
    const closed = { closedAt: this.clock.now(), closedOn: this.clock.today(), closedBy: ctx.actor.name };
    const record = ctx.db.create(RevisionRecord, { order, month, dueDates, pool, ...about, ...closed });
    const { id } = await ctx.db.save(Object.assign(record, { outcome }), { transaction: false });

    const packed = packInput(input);
    const reportRows = reports.map((report) => [id, report.reportId, report.handlerId, report]);
    await copyRows(ctx, 'revision_reports', ['revision_id', 'report_id', 'handler_id', 'result'], reportRows);
    const producers = indexBy(input.filed.producers, ({ producerId }) => producerId);
    const checkRows = checks.map((check) => [
      id,
      producers.get(check.producerId)?.name,
      ...CHECK_KEYS.map((key) => check[key]),
    ]);
    await copyRows(
      ctx,
      'producer_checks',
      ['revision_id', 'producer_name', ...Object.values(CHECK_COLUMNS)],
      checkRows,
    );
    await ctx.db.query('INSERT INTO revision_inputs VALUES ($1, $2, $3, $4)', [id, ...(await packed)]);

    const { revision, reason, requestedBy } = about;
    await this.auditLog.record(ctx, {
      action: revision === 1 ? 'month.close' : 'month.revise',
      subject: `Order ${order}, ${month}, revision ${revision}`,
      order,
      reason,
      detail: { month, revision, price: blendedPrice(pool), requestedBy },
      seals: [
        { table: 'revisions', ids: [id] },
        ...REVISION_PARTS.map((table) => ({ table, where: { revision_id: id } })),
      ],
    });
    return id;
  }
}
