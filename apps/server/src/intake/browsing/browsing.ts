import { NotFound, Refusal } from '@milkpool/figures';
import { locateTable, type SheetRow } from '@milkpool/tables';
import { Injectable } from '@nestjs/common';
import type { Context } from '../../core';
import { assertReadable, mayRead } from '../book/visibility';
import { TableCatalog } from '../catalog/table-catalog';
import type { TableDefinition } from '../catalog/table-definition';
import { Deliveries } from '../deliveries/deliveries';
import { Files } from '../files/files';
import type { RowAddress } from '../imports/import-run';
import { SubmissionRecord } from '../submissions/submission.entity';
import { Submissions } from '../submissions/submissions';
import { isDeliveries } from '../tables/deliveries';
import { BookBrowser } from './book-browser';
import { PickupBrowser } from './pickup-browser';
import type { RowBrowser, TableRow } from './table-rows';

export interface RowVersion extends TableRow {
  receivedAt: Date;
  /** Null, as is the reason, where the submission is not the caller's to see. */
  sender: string | null;
  reason: string | null;
}

export interface SourceRow extends TableRow {
  table: string;
  /** This row among its earlier and later versions, oldest first. */
  history: RowVersion[];
}

/** A stretch of a file as it was sent. */
export interface FileLines {
  headings: string[];
  lines: { number: number; cells: string[] }[];
  hasEarlier: boolean;
  hasLater: boolean;
}

/** Looks through what has been filed, for people and not for calculations. */
@Injectable()
export class Browsing {
  constructor(
    private readonly catalog: TableCatalog,
    private readonly deliveries: Deliveries,
    private readonly submissions: Submissions,
    private readonly files: Files,
  ) {}

  table({ actor }: Pick<Context, 'actor'>, name: string): TableDefinition {
    const table = this.catalog.get(name);
    assertReadable(actor, table);
    return table;
  }

  rowsOf(table: TableDefinition): RowBrowser {
    return isDeliveries(table) ? new PickupBrowser(this.deliveries) : new BookBrowser(table);
  }

  /** A row may be the caller's to see though the file that it came in is not. */
  async find(ctx: Context, address: RowAddress): Promise<{ table: TableDefinition; row: TableRow }> {
    const submission = await ctx.db.findOneBy(SubmissionRecord, { id: address.submissionId });
    const table = this.catalog.all().find(({ name }) => name === submission?.tableName);
    const row = table && mayRead(ctx.actor, table) && (await this.rowsOf(table).find(ctx, address));
    if (!table || !row) throw new NotFound(`No row ${address.row} of submission ${address.submissionId} was filed.`);
    return { table, row };
  }

  async sourceRow(ctx: Context, address: RowAddress): Promise<SourceRow> {
    const { table, row } = await this.find(ctx, address);
    const history: RowVersion[] = [];
    for (const version of await this.rowsOf(table).history(ctx, address)) {
      const id = version.source.submissionId;
      const visible = await this.submissions.find(ctx, id);
      const { receivedAt } = visible ?? (await ctx.db.findOneByOrFail(SubmissionRecord, { id }));
      history.push({ ...version, receivedAt, sender: visible?.sender ?? null, reason: visible?.reason ?? null });
    }
    return { ...row, table: table.name, history };
  }

  async fileOf(ctx: Context, id: number): Promise<{ submission: SubmissionRecord; name: string; sha256: string }> {
    const submission = await this.submissions.get(ctx, id);
    if (submission.sha256 === null) throw new Refusal(`Submission ${id} only withdrew rows, and has no file.`);
    return { submission, name: submission.fileName, sha256: submission.sha256 };
  }

  /** The rows under a submitted file's header, from row `from` on. */
  async lines(ctx: Context, id: number, from: number, limit: number): Promise<FileLines> {
    const { submission, ...stored } = await this.fileOf(ctx, id);
    const file = await this.files.open(ctx, stored);
    const { sheet, header, sample } = await locateTable(
      file,
      this.catalog.get(submission.tableName),
      submission.readWith,
    );
    const lines: SheetRow[] = [];
    for await (const batch of sheet.rows()) {
      lines.push(...batch.filter(({ number }) => number > header.row && number >= from).slice(0, limit + 1));
      if (lines.length > limit) break;
    }
    return {
      headings: header.headings,
      lines: lines.slice(0, limit).map(({ number, cells }) => ({ number, cells })),
      hasEarlier: (sample[0]?.number ?? from) < from,
      hasLater: lines.length > limit,
    };
  }
}
