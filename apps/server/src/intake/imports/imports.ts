import { blocking, groupBy, Refusal, type Finding } from '@milkpool/figures';
import {
  cellText,
  fileOfBytes,
  sheetOfTable,
  UnreadableFile,
  writeCsv,
  type CellValue,
  type Columns,
} from '@milkpool/tables';
import { Injectable } from '@nestjs/common';
import { AuditLog, Clock, type Context } from '../../core';
import { TableCatalog } from '../catalog/table-catalog';
import type { TableDefinition } from '../catalog/table-definition';
import { correctPickups } from '../deliveries/correct-pickups';
import { fileDeliveries } from '../deliveries/file-deliveries';
import { Files, type OpenFile, type StoredFile } from '../files/files';
import type { Origin, SubmissionRecord } from '../submissions/submission.entity';
import { deliveriesTable, isDeliveries } from '../tables/deliveries';
import { assertColumnsKnown, ColumnMappings, type ReadingOptions } from './column-mappings';
import { auditEventOf, refuseIfBlocked, runHooks } from './conclusion';
import { withdrawWhatTheBookLacks } from './earlier-books';
import { correctRow, fileRows } from './file-rows';
import { FilingRights } from './filing-rights';
import { numericIdsFor } from './identifiers';
import { resultOf, type ImportResult } from './import-result';
import { ImportRun, type FilingMode, type RowAddress } from './import-run';
import { IncomingFile } from './incoming-file';
import { withdrawSubmission } from './withdraw-submission';

export interface ImportOptions extends ReadingOptions {
  origin: Origin;
  reason?: string | null;
  /** The table that every file holds. By default each is known by its name, or else by its header. */
  table?: string;
  mode?: FilingMode;
}

/** A row as a form or a command gives it. Its cells are read as a file's would be. */
export type FormRow<C extends Columns = Columns> = Partial<Record<keyof C, CellValue>>;

interface Opened {
  file: OpenFile;
  table: TableDefinition;
}

/** The only way into the book. Each call is all or nothing, and belongs in `Database.write`. */
@Injectable()
export class Imports {
  constructor(
    private readonly catalog: TableCatalog,
    private readonly files: Files,
    private readonly mappings: ColumnMappings,
    private readonly auditLog: AuditLog,
    private readonly clock: Clock,
  ) {}

  import(ctx: Context, stored: readonly StoredFile[], options: ImportOptions): Promise<ImportResult> {
    return this.atomically(ctx, options, async (run) => {
      const { opened, findings } = await this.openAll(run, stored, options);
      const byTable = groupBy(opened, ({ table }) => table);
      assertColumnsKnown([...byTable.keys()], options);
      for (const table of this.catalog.all().filter((each) => byTable.has(each))) {
        const files = await this.receive(run, table, byTable.get(table) ?? [], options);
        await (isDeliveries(table) ? fileDeliveries(run, files) : fileRows(run, table, files));
        await this.mappings.remember(ctx, table, options);
      }
      refuseIfBlocked(run, findings);
      if (options.origin === 'book') await withdrawWhatTheBookLacks(run, this.catalog.all());
    });
  }

  /** Files rows as a file of them would be filed, or with `mode: 'add'`, beside the rows that are there. */
  submitRows<C extends Columns>(
    ctx: Context,
    table: TableDefinition<C>,
    rows: readonly NoInfer<FormRow<C>>[],
    options: Pick<ImportOptions, 'reason' | 'mode'> = {},
  ): Promise<ImportResult> {
    return this.withForm(ctx, table, rows, (form) =>
      this.import(ctx, form, { ...options, origin: 'form', table: table.name }),
    );
  }

  /** Replaces one row, as a new submission. */
  correct(
    ctx: Context,
    table: TableDefinition,
    target: RowAddress,
    row: FormRow,
    reason: string,
  ): Promise<ImportResult> {
    return this.withCorrections(ctx, table, [row], reason, (run, form) => this.change(run, table, target, form));
  }

  /** Replaces many pickups, as one submission. */
  correctPickups(
    ctx: Context,
    corrections: readonly { target: RowAddress; row: FormRow }[],
    reason: string,
  ): Promise<ImportResult> {
    const [targets, rows] = [corrections.map(({ target }) => target), corrections.map(({ row }) => row)];
    return this.withCorrections(ctx, deliveriesTable, rows, reason, (run, form) => correctPickups(run, targets, form));
  }

  /** Takes one row out of force, as a new submission. */
  withdraw(ctx: Context, table: TableDefinition, target: RowAddress, reason: string): Promise<ImportResult> {
    return this.atomically(ctx, { origin: 'form', reason }, (run) => this.change(run, table, target, null));
  }

  /** Takes a whole submission's rows out of force. What they replaced does not come back. */
  withdrawAll(ctx: Context, { id, tableName }: SubmissionRecord, reason: string): Promise<ImportResult> {
    return this.atomically(ctx, { origin: 'form', reason }, (run) =>
      withdrawSubmission(run, this.catalog.get(tableName), id),
    );
  }

  private change(run: ImportRun, table: TableDefinition, target: RowAddress, form: IncomingFile | null): Promise<void> {
    return isDeliveries(table) ? correctPickups(run, [target], form) : correctRow(run, table, target, form);
  }

  private withCorrections(
    ctx: Context,
    table: TableDefinition,
    rows: readonly FormRow[],
    reason: string,
    apply: (run: ImportRun, form: IncomingFile) => Promise<void>,
  ): Promise<ImportResult> {
    const options = { origin: 'form', reason, table: table.name } as const;
    return this.withForm(ctx, table, rows, (stored) =>
      this.atomically(ctx, options, async (run) => {
        const { opened, findings } = await this.openAll(run, stored, options);
        const [form] = await this.receive(run, table, opened, options);
        if (form) await apply(run, form);
        refuseIfBlocked(run, findings);
      }),
    );
  }

  /** A form is written out as a file, so that it is read, kept and shown like any other. */
  private async withForm(
    ctx: Context,
    table: TableDefinition,
    rows: readonly FormRow[],
    work: (form: StoredFile[]) => Promise<ImportResult>,
  ): Promise<ImportResult> {
    const blank = rows.findIndex((row) => Object.values(row).every((value) => cellText(value).trim() === ''));
    if (blank >= 0) throw new Refusal(`Line ${blank + 1} is empty. Fill it in or leave it out.`);
    const form = fileOfBytes(`${table.name}-form.csv`, writeCsv(sheetOfTable(table, rows)));
    return ctx.db.transaction(async () => {
      const stored = await this.files.store(ctx, [form]);
      const result = await work(stored);
      await this.files.release(ctx, stored);
      return result;
    });
  }

  /** In a savepoint, so that a refusal leaves nothing behind even if the caller goes on. */
  private atomically(
    ctx: Context,
    options: ImportOptions,
    work: (run: ImportRun) => Promise<void>,
  ): Promise<ImportResult> {
    const { origin, reason = null, mode = 'replace' } = options;
    return ctx.db.transaction(async () => {
      const run = new ImportRun(ctx, await FilingRights.of(ctx), mode, {
        origin,
        reason,
        receivedAt: this.clock.now(),
      });
      await work(run);
      const found = await runHooks(run);
      refuseIfBlocked(run, found);
      await this.auditLog.recordAll(ctx, [...run.submissions.keys()].map(auditEventOf));
      return resultOf(run, found);
    });
  }

  private async openAll(
    run: ImportRun,
    stored: readonly StoredFile[],
    options: ImportOptions,
  ): Promise<{ opened: Opened[]; findings: Finding[] }> {
    const [opened, findings]: [Opened[], Finding[]] = [[], []];
    for (const file of await this.files.openAll(run.ctx, stored)) {
      try {
        const table = await this.catalog.tableIn(file, options.table);
        const objection = run.rights.objectionToTable(table);
        if (objection) findings.push(blocking('not-yours', objection, { file: file.name }));
        else opened.push({ file, table });
      } catch (error) {
        if (!(error instanceof UnreadableFile)) throw error;
        findings.push(...error.findings);
      }
    }
    return { opened, findings };
  }

  private async receive(
    run: ImportRun,
    table: TableDefinition,
    opened: Opened[],
    options: ImportOptions,
  ): Promise<IncomingFile[]> {
    const { ctx, rights } = run;
    const isForm = options.origin === 'form';
    const readWith = isForm ? {} : await this.mappings.readingOf(ctx, table, options);
    const shared = { isForm, readWith, rights, ids: await numericIdsFor(ctx, table), progress: ctx.progress };
    const files = opened.map((each) => new IncomingFile({ ...each, ...shared }));
    run.files.push(...files);
    return files;
  }
}
