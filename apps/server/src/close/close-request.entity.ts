import type { Exact, Month } from '@milkpool/figures';
import type { LimitException, OrderNumber } from '@milkpool/orders';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

/** One person's request that another close a month at the figures of a draft. */
@Entity('close_requests')
export class CloseRequest {
  @PrimaryGeneratedColumn('identity')
  id!: number;

  @Column('integer', { name: 'order_no' })
  order!: OrderNumber;

  @Column('text')
  month!: Month;

  /** The revision that it would make. */
  @Column('integer')
  revision!: number;

  @Column('text')
  requestedBy!: string;

  @Column('timestamptz')
  requestedAt!: Date;

  @Column('text', { nullable: true })
  reason!: string | null;

  /** The grounds for reaching past the two-year limit, which the approver need not enter again. */
  @Column('json', { nullable: true })
  limitException!: LimitException | null;

  @Column('text')
  digest!: string;

  /** The PPD or uniform skim price. */
  @Column('numeric')
  price!: Exact;
}
