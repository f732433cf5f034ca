import { NotFound, Refusal, type Source } from '@milkpool/figures';
import type { Values } from '@milkpool/tables';
import type { Context } from '../../core';
import type { Sourced, TableDefinition } from '../catalog/table-definition';
import { SubmissionRecord, type Origin, type Replacement } from '../submissions/submission.entity';
import type { FilingRights } from './filing-rights';
import type { IncomingFile } from './incoming-file';
import { Periods } from './periods';

/** A submission shows this many of its notices. Warnings about rows are kept with the rows as well. */
const MOST_NOTICES_KEPT = 1000;

export type RowAddress = Pick<Source, 'submissionId' | 'row'>;

/** `replace` does as a later file does. `add` leaves what is there alone. */
export type FilingMode = 'replace' | 'add';

export interface TableChange {
  added: Sourced<Values>[];
  superseded: Sourced<Values>[];
}

interface Circumstances {
  origin: Origin;
  reason: string | null;
  receivedAt: Date;
}

/** What one import has done so far. */
export class ImportRun {
  readonly files: IncomingFile[] = [];
  readonly submissions = new Map<SubmissionRecord, IncomingFile | null>();
  readonly changes = new Map<TableDefinition, TableChange>();
  /** The keys and scopes that its rows are in. */
  readonly scopesSeen = new Set<string>();
  /** The parts of earlier deliveries files that came again unchanged. */
  readonly keptParts = new Set<string>();

  constructor(
    readonly ctx: Context,
    readonly rights: FilingRights,
    readonly mode: FilingMode,
    readonly circumstances: Circumstances,
  ) {}

  /** Records a file as a submission, and returns its id. `outgoing` are rows that it replaces in other periods. */
  submit(file: IncomingFile, rowCount: number, replaced: Replacement[], outgoing: Values[] = []): Promise<number> {
    const { table, readWith } = file.arrival;
    const { sha256 } = file.arrival.file;
    for (const row of outgoing) file.periods.add(row);
    const notices = file.findings.slice(0, MOST_NOTICES_KEPT);
    const content = { tableName: table.name, fileName: file.name, sha256, rowCount, readWith, replaced, notices };
    return this.record(content, file.periods, file);
  }

  /** Records a submission that only takes rows away. */
  withdraw(table: TableDefinition, replaced: Replacement[], outgoing: Values[]): Promise<number> {
    const periods = new Periods();
    for (const row of outgoing) periods.add(row);
    const content = { tableName: table.name, fileName: `Withdrawal of ${table.name}`, sha256: null, rowCount: 0 };
    return this.record({ ...content, readWith: {}, replaced, notices: [] }, periods, null);
  }

  changeOf(table: TableDefinition): TableChange {
    const change = this.changes.get(table) ?? { added: [], superseded: [] };
    this.changes.set(table, change);
    return change;
  }

  /** Of the stored versions of a row that is to be corrected, the one in force. */
  currentOf<Version extends { supersededBy: number | null }>(versions: Version[]): Version {
    const latest = versions.at(-1);
    if (!latest) throw new NotFound('That row was not found.');
    if (latest.supersededBy === null) return latest;
    throw new Refusal(`Submission ${latest.supersededBy} has already replaced that row. Look at the table again.`);
  }

  private async record(
    content: Partial<SubmissionRecord>,
    { orders, months }: Periods,
    file: IncomingFile | null,
  ): Promise<number> {
    const { actor, db } = this.ctx;
    const sender = { sender: actor.name, handlerId: actor.role === 'handler' ? actor.handlerId : null };
    const submission = db.create(SubmissionRecord, { ...content, ...this.circumstances, ...sender, orders, months });
    await db.insert(SubmissionRecord, submission);
    this.submissions.set(submission, file);
    return submission.id;
  }
}
