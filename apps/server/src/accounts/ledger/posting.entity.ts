import type { IsoDate, Month } from '@milkpool/figures';
import type { OrderNumber } from '@milkpool/orders';
import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The moment at which a revision entered the ledger. Its handlers' statements are cut there. */
@Entity('ledger_postings')
export class Posting {
  @PrimaryColumn('integer') revisionId!: number;
  @Column('integer', { name: 'order_no' }) order!: OrderNumber;
  @Column('text') month!: Month;
  @Column('integer') revision!: number;
  /** The day on which it was billed. */
  @Column('date') date!: IsoDate;
  @Column('integer') lastEntryId!: number;
  @Column('date') recordedOn!: IsoDate;
}
