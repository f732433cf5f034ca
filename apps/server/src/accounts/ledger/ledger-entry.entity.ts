import type { Exact, IsoDate, Month, Source } from '@milkpool/figures';
import type { Fund, FundObligation, OrderNumber } from '@milkpool/orders';
import { Column, Entity, PrimaryColumn } from 'typeorm';

export type EntryKind =
  | 'opening'
  | 'obligation'
  | 'adjustment'
  | 'payment'
  | 'reversal'
  | 'late_charge'
  | 'debt'
  | 'interest'
  | 'debt_payment'
  | 'unclaimed_held'
  | 'unclaimed_released';

export interface EntryDetail {
  basis?: FundObligation['basis'];
  /** An adjustment that arises from a report filed late. */
  lateReport?: boolean;
  /** A payment that nobody reported, taken as made on its due date. */
  assumed?: boolean;
  /** The row that a payment was read from. */
  source?: Source;
  producerId?: string;
  days?: number;
  ratePct?: Exact;
}

@Entity('ledger_entries')
export class LedgerEntry {
  @PrimaryColumn('integer') id!: number;
  @Column('integer', { name: 'order_no' }) order!: OrderNumber;
  /** When it happened, which need not be when it was recorded. */
  @Column('date') date!: IsoDate;
  @Column('text') kind!: EntryKind;
  @Column('text') debitAccount!: string;
  @Column('text') creditAccount!: string;
  @Column('numeric') amount!: Exact;
  @Column('text') description!: string;
  @Column('text', { nullable: true }) cite!: string | null;
  @Column('text', { nullable: true }) handlerId!: string | null;
  @Column('text', { nullable: true }) fund!: Fund | null;
  /** The month of the milk. */
  @Column('text', { nullable: true }) month!: Month | null;
  @Column('integer', { nullable: true }) revisionId!: number | null;
  @Column('date', { nullable: true }) due!: IsoDate | null;
  /** The rules under which an obligation earns charges or interest. */
  @Column('text', { nullable: true }) regime!: string | null;
  @Column('text', { nullable: true }) reference!: string | null;
  /** The entry that this one corrects, reverses, releases, pays or is charged on. */
  @Column('integer', { nullable: true }) refersTo!: number | null;
  @Column('jsonb') detail!: EntryDetail;
  @Column('date') recordedOn!: IsoDate;
  @Column('text') recordedBy!: string;
}
