import { dec, money, sumBy, type Exact } from '@milkpool/figures';
import { checkCreditFile } from './check-credit-file';
import type { Credit, CreditBatch, CreditFile, Originator } from './credit-file';
import { blank, dateField, nameField, numberField } from './fields';

const RECORD_LENGTH = 94;
const BLOCK = 10;
const CREDITS_ONLY = '220';
const TRANSACTION_CODES = { checking: '22', savings: '32' };
/** The ten digits of an entry's amount hold $99,999,999.99. */
const LARGEST_ENTRY_CENTS = 9_999_999_999n;

export interface NachaFile {
  /** ASCII lines of 94 characters, each ended by CR LF. */
  text: string;
  // The control totals, which a bank asks for by another channel.
  entryCount: number;
  entryHash: string;
  total: Exact;
}

interface Entry {
  credit: Credit;
  cents: bigint;
}

/** A NACHA file of credits, with no offsetting debit. A payment too large for one entry is sent as several. */
export function writeNacha(file: CreditFile): NachaFile {
  checkCreditFile(file);
  const batches = file.batches.filter((batch) => batch.credits.length > 0);
  const credits = batches.flatMap((batch) => batch.credits);
  const total = money(sumBy(credits, (credit) => credit.amount));
  // Checked before any payment is split, since an absurd amount would split without end.
  const totalField = numberField(centsOf(total), 12, 'total');

  const records = [fileHeader(file)];
  const entries: Entry[] = [];
  batches.forEach((batch, index) => {
    const batchEntries = batch.credits.flatMap(entriesOf);
    records.push(batchHeader(file.originator, batch, index + 1));
    for (const entry of batchEntries) {
      entries.push(entry);
      records.push(entryDetail(file.originator, entry, entries.length));
    }
    records.push(batchControl(file.originator, batchEntries, index + 1));
  });
  records.push(fileControl(batches.length, Math.ceil((records.length + 1) / BLOCK), entries, totalField));
  while (records.length % BLOCK !== 0) records.push('9'.repeat(RECORD_LENGTH));

  return { text: `${records.join('\r\n')}\r\n`, entryCount: entries.length, entryHash: entryHash(entries), total };
}

function centsOf(amount: Exact): bigint {
  return BigInt(dec(amount).times(100).toFixed(0));
}

function entriesOf(credit: Credit): Entry[] {
  const entries: Entry[] = [];
  for (let left = centsOf(credit.amount); left > 0n; left -= LARGEST_ENTRY_CENTS) {
    entries.push({ credit, cents: left < LARGEST_ENTRY_CENTS ? left : LARGEST_ENTRY_CENTS });
  }
  return entries;
}

/** A routing number without its check digit. */
function bankId(routingNumber: string): string {
  return routingNumber.slice(0, 8);
}

/** The last ten digits of the sum of the receiving banks' identifiers. */
function entryHash(entries: Entry[]): string {
  const hash = entries.reduce((total, { credit }) => total + BigInt(bankId(credit.routingNumber)), 0n);
  return String(hash).padStart(10, '0').slice(-10);
}

function record(...fields: string[]): string {
  const text = fields.join('');
  if (text.length !== RECORD_LENGTH) throw new Error(`A type ${text[0]} record came to ${text.length} characters.`);
  return text;
}

function fileHeader({ originator, createdOn, createdAt, modifier }: CreditFile): string {
  return record(
    '1',
    '01', // priority
    originator.routingNumber.padStart(10),
    (originator.immediateOrigin ?? originator.companyId).padStart(10),
    dateField(createdOn),
    createdAt || blank(4),
    modifier,
    `0${RECORD_LENGTH}`,
    String(BLOCK),
    '1', // format
    nameField(originator.bankName, 23),
    nameField(originator.name, 23),
    blank(8), // reference
  );
}

function batchHeader(originator: Originator, batch: CreditBatch, batchNumber: number): string {
  return record(
    '5',
    CREDITS_ONLY,
    nameField(originator.name, 16),
    blank(20), // discretionary
    originator.companyId.padEnd(10),
    batch.entryClass,
    batch.description.toUpperCase().padEnd(10),
    blank(6), // descriptive date
    dateField(batch.effectiveDate),
    blank(3), // settlement date, filled in by the operator
    '1', // originator status
    bankId(originator.routingNumber),
    numberField(batchNumber, 7, 'number of batches'),
  );
}

function entryDetail(originator: Originator, { credit, cents }: Entry, sequence: number): string {
  return record(
    '6',
    TRANSACTION_CODES[credit.accountType],
    credit.routingNumber,
    credit.accountNumber.padEnd(17),
    numberField(cents, 10, 'amount'),
    credit.payeeId.padEnd(15),
    nameField(credit.name, 22),
    blank(2), // discretionary
    '0', // no addenda
    bankId(originator.routingNumber),
    numberField(sequence, 7, 'number of payments'),
  );
}

function batchControl(originator: Originator, entries: Entry[], batchNumber: number): string {
  const cents = entries.reduce((total, entry) => total + entry.cents, 0n);
  return record(
    '8',
    CREDITS_ONLY,
    numberField(entries.length, 6, 'number of payments'),
    entryHash(entries),
    numberField(0, 12, 'total of debits'),
    numberField(cents, 12, 'total'),
    originator.companyId.padEnd(10),
    blank(25), // authentication code, reserved
    bankId(originator.routingNumber),
    numberField(batchNumber, 7, 'number of batches'),
  );
}

function fileControl(batchCount: number, blockCount: number, entries: Entry[], totalField: string): string {
  return record(
    '9',
    numberField(batchCount, 6, 'number of batches'),
    numberField(blockCount, 6, 'number of payments'),
    numberField(entries.length, 8, 'number of payments'),
    entryHash(entries),
    numberField(0, 12, 'total of debits'),
    totalField,
    blank(39), // reserved
  );
}
