import type { IsoDate, Month } from '@milkpool/figures';
import type { DueDates, MonthResult, OrderNumber, Pool } from '@milkpool/orders';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

/** What is left of a result once its pool, reports and checks are stored apart. */
export type Outcome = Omit<MonthResult, 'order' | 'month' | 'dueDates' | 'pool' | 'reports' | 'checks'>;

@Entity('revisions')
export class RevisionRecord {
  @PrimaryGeneratedColumn('identity')
  id!: number;

  @Column('integer', { name: 'order_no' })
  order!: OrderNumber;

  @Column('text')
  month!: Month;

  @Column('integer')
  revision!: number;

  @Column('timestamptz')
  closedAt!: Date;

  @Column('date')
  closedOn!: IsoDate;

  @Column('text')
  closedBy!: string;

  @Column('text', { nullable: true })
  requestedBy!: string | null;

  @Column('text', { nullable: true })
  reason!: string | null;

  @Column('integer')
  throughSubmissionId!: number;

  @Column('json')
  dueDates!: DueDates;

  @Column('json')
  pool!: Pool;

  @Column('json', { select: false })
  outcome!: Outcome;
}
