import type { Finding, Month } from '@milkpool/figures';
import type { OrderNumber } from '@milkpool/orders';
import type { ColumnMapping } from '@milkpool/tables';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

export type Origin = 'book' | 'command' | 'upload' | 'form';

/** Rows of an earlier submission that a later one took the place of. */
export interface Replacement {
  submissionId: number;
  file: string;
  rows: number;
  /** `9 rows for order 126, month 2025-03, report D1` */
  what: string;
}

/** What the reader was told about a file besides its bytes. */
export interface ReadWith {
  mapping?: ColumnMapping;
  /** Values, by column key, for columns that the file does not have. */
  fill?: Record<string, string>;
}

/** One file or form that changed the book. */
@Entity('submissions')
export class SubmissionRecord {
  @PrimaryGeneratedColumn('identity', { generatedIdentity: 'ALWAYS' }) id!: number;
  @Column('text') tableName!: string;
  @Column('text') fileName!: string;
  @Column('text', { nullable: true }) sha256!: string | null;
  @Column('text') origin!: Origin;
  @Column('text', { nullable: true }) reason!: string | null;
  @Column('text') sender!: string;
  @Column('text', { nullable: true }) handlerId!: string | null;
  @Column('timestamptz') receivedAt!: Date;
  @Column('integer', { array: true }) orders!: OrderNumber[];
  @Column('text', { array: true }) months!: Month[];
  @Column('integer') rowCount!: number;
  @Column('jsonb') readWith!: ReadWith;
  @Column('jsonb') replaced!: Replacement[];
  @Column('jsonb') notices!: Finding[];
}
