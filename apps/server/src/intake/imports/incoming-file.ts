import { blocking, formatFigure, type Finding } from '@milkpool/figures';
import { columnsOf, LIMITS, TableReading, type Columns, type ReadRow, type Values } from '@milkpool/tables';
import type { Progress } from '../../core';
import type { TableDefinition } from '../catalog/table-definition';
import type { OpenFile } from '../files/files';
import type { ReadWith } from '../submissions/submission.entity';
import type { FilingRights } from './filing-rights';
import { IdentifierRepair, type NumericIds } from './identifiers';
import { Periods } from './periods';

/** Of any table but deliveries, which alone is not held in memory. */
const MOST_ROWS_HELD = 500_000;

interface Arrival {
  table: TableDefinition;
  file: OpenFile;
  isForm: boolean;
  readWith: ReadWith;
  ids: NumericIds;
  rights: FilingRights;
  progress: Progress;
}

/** One file of an import, from its reading to its submission. */
export class IncomingFile {
  readonly periods = new Periods();
  rowsRead = 0;
  private readonly repair: IdentifierRepair;
  private readonly reading: TableReading<Columns>;

  constructor(readonly arrival: Arrival) {
    this.repair = new IdentifierRepair(arrival.ids);
    const resolveId = (refers: string, id: string): string => this.repair.resolve(refers, id);
    this.reading = new TableReading(arrival.file, arrival.table, {
      ...arrival.readWith,
      typed: arrival.isForm,
      resolveId,
    });
  }

  get name(): string {
    return this.arrival.file.name;
  }

  get isForm(): boolean {
    return this.arrival.isForm;
  }

  get findings(): readonly Finding[] {
    return this.reading.findings;
  }

  get refused(): boolean {
    return this.reading.refused;
  }

  report(finding: Finding): void {
    this.reading.report([finding]);
  }

  /** Reports a warning, and says whether it is within the limit of those that are kept. */
  warn(finding: Finding): boolean {
    this.report(finding);
    return this.findings.length <= LIMITS.findings;
  }

  /** The rows that could be read and that the sender may file. */
  async *batches(): AsyncGenerator<ReadRow<Values>[]> {
    for await (const batch of this.reading.batches()) {
      const permitted = batch.filter((row) => this.isPermitted(row));
      for (const { values } of permitted) this.periods.add(values);
      this.rowsRead += batch.length;
      if (!this.isForm) this.arrival.progress(`Reading ${this.arrival.table.name}`, this.rowsRead);
      yield permitted;
    }
    this.reading.report(this.repair.notices());
  }

  async allRows(): Promise<ReadRow<Values>[]> {
    const batches: ReadRow<Values>[][] = [];
    for await (const batch of this.batches()) {
      batches.push(batch);
      if (this.rowsRead <= MOST_ROWS_HELD) continue;
      const message = `A file of ${this.arrival.table.name} may have ${formatFigure(MOST_ROWS_HELD)} rows. Split it.`;
      this.report(blocking('too-many-rows', message));
      return [];
    }
    return batches.flat();
  }

  private isPermitted({ number, values }: ReadRow<Values>): boolean {
    const objection = this.arrival.rights.objectionTo(values);
    if (!objection) return true;
    const column = columnsOf(this.arrival.table).find(({ key }) => key === objection.key)?.header;
    this.report(blocking('not-yours', objection.message, { row: number, column }));
    return false;
  }
}
