import type { Exact, IsoDate, Month } from '@milkpool/figures';
import type { OrderNumber, Payday, PayItem } from '@milkpool/orders';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

@Entity('pay_runs')
export class PayRunRecord {
  @PrimaryGeneratedColumn('identity')
  id!: number;

  @Column('integer', { name: 'order_no' })
  order!: OrderNumber;

  @Column('text')
  month!: Month;

  @Column('text')
  handlerId!: string;

  @Column('text')
  payment!: Payday;

  /** From 1. A later run of the same payment replaces the one before. */
  @Column('integer')
  run!: number;

  @Column('timestamptz')
  madeAt!: Date;

  @Column('date')
  madeOn!: IsoDate;

  @Column('text')
  madeBy!: string;

  @Column('text', { nullable: true })
  reason!: string | null;

  @Column('integer')
  throughSubmissionId!: number;

  /** The revision that a final payroll pays. */
  @Column('integer', { nullable: true })
  revisionId!: number | null;

  /** The last of the order's revisions that it takes account of. Later ones fall to the next month. */
  @Column('integer', { nullable: true })
  throughRevisionId!: number | null;

  @Column('numeric')
  reduction!: Exact;

  /** The runs whose reductions it makes good. */
  @Column('integer', { array: true })
  completes!: number[];

  @Column('json', { select: false })
  items!: PayItem[];
}
