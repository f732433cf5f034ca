import type { SettledMonth, Parties } from '@milkpool/documents';
import { dec, present, type Exact } from '@milkpool/figures';
import { Directory, type FundObligation, type ProducerCheck, type ReportResult } from '@milkpool/orders';
import type { Context } from '../core';
import type { CheckFilter, CheckGroup, Checks, MonthTerms, Revision, Revisions } from '../revisions';
import type { RecentTerms } from './recent-terms';

const PAYEE_KEYS = ['reportId', 'producerId', 'handlerId', 'paidThrough', 'pounds', 'partial'] as const;

/** Who is paid a check, and the little more that a list of them shows. */
export type Payee = Pick<ProducerCheck, (typeof PAYEE_KEYS)[number]>;

export function checkKey({ reportId, producerId, handlerId }: Parties): string {
  return [reportId, producerId, handlerId].join('\t');
}

export function hasPartial({ partial }: Pick<ProducerCheck, 'partial'>): boolean {
  return !dec(partial).isZero();
}

export interface Readers {
  revisions: Revisions;
  checks: Checks;
  terms: RecentTerms;
}

/** One revision, read once for all the documents of a request. It holds every handler's figures. */
export class StoredMonth {
  readonly closed: SettledMonth;
  readonly baseDifferential: Exact;
  private allReports?: ReportResult[];
  private allPayees?: Payee[];
  private groups?: CheckGroup[];

  private constructor(
    readonly ctx: Context,
    private readonly readers: Readers,
    readonly revision: Revision,
    readonly terms: MonthTerms,
    readonly obligations: FundObligation[],
    /** The revision that this one corrects. */
    readonly before: StoredMonth | null,
  ) {
    const { rules, prices, differentials } = terms;
    const { month, closedOn: date, dueDates, pool } = revision;
    // Someone whom the revision took out of the month is still named in what it changed.
    const filed = [before?.terms.filed ?? [], terms.filed].flat();
    const registry = {
      handlers: filed.flatMap(({ handlers }) => handlers),
      plants: filed.flatMap(({ plants }) => plants),
      producers: filed.flatMap(({ producers }) => producers),
    };
    const directory = new Directory(registry, rules.order);
    this.closed = { rules, month, date, revision: revision.revision, dueDates, prices, pool, directory };
    this.baseDifferential = present(differentials[rules.baseCountyFips], 'the differential of the base zone');
  }

  static async open(ctx: Context, readers: Readers, revision: Revision): Promise<StoredMonth> {
    const { revisions } = readers;
    const read = async (one: Revision, before: StoredMonth | null): Promise<StoredMonth> => {
      const { obligations } = await revisions.storedOutcome(ctx, one);
      return new StoredMonth(ctx, readers, one, await readers.terms.of(ctx, one), obligations, before);
    };
    if (revision.revision === 1) return read(revision, null);
    const earlier = await revisions.get(ctx, revision.order, revision.month, revision.revision - 1);
    return read(revision, await read(earlier, null));
  }

  async reports(): Promise<ReportResult[]> {
    return (this.allReports ??= await this.readers.revisions.reports(this.ctx, this.revision));
  }

  /** The reports that the pool was computed from. */
  async announcedReports(): Promise<ReportResult[]> {
    const { order, month, revision } = this.revision;
    const { revisions } = this.readers;
    return revision === 1
      ? this.reports()
      : revisions.reports(this.ctx, await revisions.get(this.ctx, order, month, 1));
  }

  checks(filter: CheckFilter): Promise<ProducerCheck[]> {
    return this.readers.checks.withLines(this.ctx, this.revision, filter);
  }

  /** Enough to tell which documents there are, without reading thousands of checks. */
  async checkGroups(): Promise<CheckGroup[]> {
    return (this.groups ??= await this.readers.checks.groups(this.ctx, this.revision));
  }

  /** The same for final statements. A revision's withdrawn checks are known only by reading them all. */
  addresseeGroups(): Promise<Parties[]> {
    return this.before ? this.addressees() : this.checkGroups();
  }

  async producerIds(): Promise<string[]> {
    const checks = await this.readers.checks.only(this.ctx, this.revision, ['producerId']);
    return checks.map(({ producerId }) => producerId);
  }

  async payees(producerIds?: string[]): Promise<Payee[]> {
    const read = (): Promise<Payee[]> => this.readers.checks.only(this.ctx, this.revision, PAYEE_KEYS, { producerIds });
    return producerIds ? read() : (this.allPayees ??= await read());
  }

  /** Those who get a final statement: the payees, and then those whose check this revision withdrew. */
  async addressees(producerIds?: string[]): Promise<Payee[]> {
    const payees = await this.payees(producerIds);
    if (!this.before) return payees;
    const kept = new Set(payees.map(checkKey));
    const dropped = (await this.before.payees(producerIds)).filter((payee) => !kept.has(checkKey(payee)));
    return [...payees, ...dropped.map((payee) => ({ ...payee, pounds: '0', partial: '0.00' }))];
  }
}
