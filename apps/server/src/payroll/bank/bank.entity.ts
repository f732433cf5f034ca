import type { Exact, IsoDate } from '@milkpool/figures';
import type { OrderNumber } from '@milkpool/orders';
import { Column, Entity, PrimaryColumn, PrimaryGeneratedColumn } from 'typeorm';

// An empty `payerId` is the market administrator.

@Entity('bank_payers')
export class BankPayerRecord {
  @PrimaryColumn('integer', { name: 'order_no' })
  order!: OrderNumber;

  @PrimaryColumn('text')
  payerId!: string;

  @Column('text')
  name!: string;

  @Column('text')
  companyId!: string;

  @Column('text')
  bankName!: string;

  @Column('text')
  routingNumber!: string;

  @Column('text', { nullable: true })
  immediateOrigin!: string | null;
}

@Entity('bank_accounts')
export class BankAccountRecord {
  @PrimaryColumn('integer', { name: 'order_no' })
  order!: OrderNumber;

  @PrimaryColumn('text')
  payerId!: string;

  @PrimaryColumn('text')
  payee!: 'producer' | 'handler';

  @PrimaryColumn('text')
  payeeId!: string;

  @Column('text')
  routingNumber!: string;

  @Column('text')
  encryptedNumber!: string;

  @Column('text')
  maskedNumber!: string;

  @Column('text')
  accountType!: 'checking' | 'savings';

  @Column('boolean')
  personal!: boolean;

  @Column('date')
  enteredOn!: IsoDate;

  @Column('text')
  enteredBy!: string;
}

@Entity('bank_files')
export class BankFileRecord {
  @PrimaryGeneratedColumn('identity')
  id!: number;

  @Column('integer', { name: 'order_no' })
  order!: OrderNumber;

  @Column('text')
  payerId!: string;

  @Column('text')
  subject!: string;

  @Column('text')
  companyId!: string;

  @Column('date')
  madeOn!: IsoDate;

  @Column('text')
  modifier!: string;

  @Column('numeric')
  total!: Exact;

  /** The amount that the file held for each payment's key. */
  @Column('json')
  payments!: [key: string, amount: Exact][];
}
