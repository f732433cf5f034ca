import type { IsoDate } from '@milkpool/figures';
import { Column, Entity, JoinColumn, ManyToOne, PrimaryGeneratedColumn } from 'typeorm';
import { UserRow } from './user.entity';

@Entity('api_tokens')
export class TokenRow {
  @PrimaryGeneratedColumn('identity') id!: number;
  @ManyToOne(() => UserRow, { eager: true }) @JoinColumn({ name: 'user_id' }) user!: UserRow;
  @Column('text') label!: string;
  @Column('text') secretHash!: string;
  @Column('timestamptz') createdAt!: Date;
  @Column('date', { nullable: true }) expiresOn!: IsoDate | null;
  @Column('date', { nullable: true }) usedOn!: IsoDate | null;
  @Column('timestamptz', { nullable: true }) revokedAt!: Date | null;
}
