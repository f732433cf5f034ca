import type { OrderNumber } from '@milkpool/orders';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Role } from '../actor';
import type { Seal } from './seals';

@Entity('audit_log')
export class AuditEntry {
  /** The place in the chain, from 1 and without gaps. */
  @PrimaryColumn('integer') id!: number;
  @Column('timestamptz') recordedAt!: Date;
  @Column('text') actor!: string;
  @Column('text') role!: Role;
  @Column('text') action!: string;
  @Column('text') subject!: string;
  @Column('text', { nullable: true }) reason!: string | null;
  @Column('integer', { name: 'order_no', nullable: true }) order!: OrderNumber | null;
  @Column('jsonb') detail!: Record<string, unknown>;
  @Column('jsonb') seals!: Seal[];
  @Column('text') previousHash!: string;
  @Column('text') hash!: string;
}
