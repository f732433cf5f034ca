import { NotFound, type Finding, type Month } from '@milkpool/figures';
import type { OrderNumber } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { And, ArrayContainedBy, ArrayContains, ILike, type FindOptionsWhere } from 'typeorm';
import { containing, type Actor, type Context } from '../../core';
import { filteredRows } from '../book/book';
import { mayRead } from '../book/visibility';
import { TableCatalog } from '../catalog/table-catalog';
import { isMonthly } from '../catalog/table-definition';
import { Deliveries } from '../deliveries/deliveries';
import { SubmissionRecord, type Origin, type Replacement } from './submission.entity';

export interface SubmissionSummary {
  id: number;
  table: string;
  file: string;
  /** Null for a withdrawal, which has no file. */
  sha256: string | null;
  origin: Origin;
  reason: string | null;
  sender: string;
  receivedAt: Date;
  orders: OrderNumber[];
  months: Month[];
  rows: number;
  replaced: Replacement[];
}

export interface SubmissionFilter {
  order?: OrderNumber;
  month?: Month;
  table?: string;
  /** Part of a file's name, a sender or a reason. */
  search?: string;
  offset: number;
  limit: number;
}

export function summaryOf(record: SubmissionRecord): SubmissionSummary {
  const { id, tableName, fileName, sha256, origin, reason, sender, receivedAt, orders, months, rowCount, replaced } =
    record;
  return {
    id,
    table: tableName,
    file: fileName,
    sha256,
    origin,
    reason,
    sender,
    receivedAt,
    orders,
    months,
    rows: rowCount,
    replaced,
  };
}

/** A file is shown only to those who may see all of it: a handler's own, or one wholly within the actor's orders. */
function visibleTo(actor: Actor, order?: OrderNumber): FindOptionsWhere<SubmissionRecord> {
  const tests = [...(actor.orders ? [ArrayContainedBy(actor.orders)] : []), ...(order ? [ArrayContains([order])] : [])];
  return {
    ...(actor.role === 'handler' && { handlerId: actor.handlerId ?? '' }),
    ...(tests.length > 0 && { orders: And(...tests) }),
  };
}

/** What has been filed, by whom and when. */
@Injectable()
export class Submissions {
  constructor(
    private readonly catalog: TableCatalog,
    private readonly deliveries: Deliveries,
  ) {}

  /** Newest first. */
  async list(ctx: Context, filter: SubmissionFilter): Promise<{ items: SubmissionSummary[]; total: number }> {
    const { order, month, table, search, offset, limit } = filter;
    const where = {
      ...visibleTo(ctx.actor, order),
      ...(month && { months: ArrayContains([month]) }),
      ...(table && { tableName: table }),
    };
    const [records, total] = await ctx.db.findAndCount(SubmissionRecord, {
      where: search
        ? ['fileName', 'sender', 'reason'].map((field) => ({ ...where, [field]: ILike(containing(search)) }))
        : where,
      order: { id: 'DESC' },
      skip: offset,
      take: limit,
    });
    return { items: records.map(summaryOf), total };
  }

  find(ctx: Context, id: number): Promise<SubmissionRecord | null> {
    return ctx.db.findOneBy(SubmissionRecord, { ...visibleTo(ctx.actor), id });
  }

  async get(ctx: Context, id: number): Promise<SubmissionRecord> {
    const record = await this.find(ctx, id);
    if (!record) throw new NotFound(`Submission ${id} was not found.`);
    return record;
  }

  /** What was doubtful, when they were imported, about the month's rows that are still current. */
  async warnings(ctx: Context, order: OrderNumber, month: Month): Promise<Finding[]> {
    const findings = [await this.deliveries.warnings(ctx, order, month)];
    for (const table of this.catalog.all().filter((each) => isMonthly(each) && mayRead(ctx.actor, each))) {
      const where = (await filteredRows(ctx, table, { order, month })).add('warnings IS NOT NULL');
      const rows = await ctx.db.query<{ warnings: Finding[]; submissionId: number; reportId: string | null }[]>(
        `SELECT warnings, submission_id AS "submissionId", data ->> 'reportId' AS "reportId"
         FROM book_rows WHERE ${where.sql} ORDER BY id`,
        where.parameters,
      );
      for (const { warnings, submissionId, reportId } of rows) {
        findings.push(warnings.map((finding) => ({ ...finding, submissionId, reportId: reportId ?? undefined })));
      }
    }
    return findings.flat();
  }
}
