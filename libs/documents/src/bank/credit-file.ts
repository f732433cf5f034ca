import type { Exact, IsoDate } from '@milkpool/figures';

/** The payer, as its bank knows it. */
export interface Originator {
  name: string;
  /** Ten characters assigned by the bank, often 1 and the payer's tax number. */
  companyId: string;
  bankName: string;
  routingNumber: string;
  /** The file header's immediate origin, where the bank asks for something other than `companyId`. */
  immediateOrigin?: string;
}

export interface Credit {
  /** The payer's own identifier for the payee: up to 15 ASCII characters. */
  payeeId: string;
  name: string;
  routingNumber: string;
  accountNumber: string;
  accountType: 'checking' | 'savings';
  /** Dollars and cents, more than zero. */
  amount: Exact;
}

export interface CreditBatch {
  /** CCD pays a business's account, PPD a person's. */
  entryClass: 'CCD' | 'PPD';
  /** Up to ten characters, shown on the payee's bank statement: `MILK FINAL`. */
  description: string;
  effectiveDate: IsoDate;
  credits: Credit[];
}

export interface CreditFile {
  originator: Originator;
  createdOn: IsoDate;
  /** `HHMM` */
  createdAt?: string;
  /** A to Z, then 0 to 9: tells apart the files of one day, which a bank would otherwise take for duplicates. */
  modifier: string;
  batches: CreditBatch[];
}
