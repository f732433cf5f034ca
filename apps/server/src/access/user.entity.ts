import type { OrderNumber } from '@milkpool/orders';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Role } from '../core';

@Entity('users')
export class UserRow {
  @PrimaryGeneratedColumn('identity') id!: number;
  @Column('text') name!: string;
  @Column('text') role!: Role;
  @Column('integer', { array: true, nullable: true }) orders!: OrderNumber[] | null;
  @Column('text', { nullable: true }) handlerId!: string | null;
  @Column('text') passwordHash!: string;
  @Column('integer') sessionGeneration!: number;
  @Column('boolean') disabled!: boolean;
  @Column('timestamptz') createdAt!: Date;
  @Column('timestamptz', { nullable: true }) signedInAt!: Date | null;
}
