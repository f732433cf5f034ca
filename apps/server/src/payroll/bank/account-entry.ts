import { isAccountNumber, isRoutingNumber } from '@milkpool/documents';
import { blocking, blocks, Refusal, type Finding } from '@milkpool/figures';
import { column, readTable, type TableFile } from '@milkpool/tables';

// No message made here quotes a cell: in a file with its columns mixed up, any cell may be an account number.

export const ACCOUNT_TYPES = ['checking', 'savings'] as const;

export interface AccountEntry {
  /** One of these two is given. */
  producerId?: string | null;
  payeeHandlerId?: string | null;
  routingNumber: string;
  accountNumber: string;
  accountType: (typeof ACCOUNT_TYPES)[number];
  /** A person's account, not a business's. */
  personal: boolean;
  place?: Pick<Finding, 'file' | 'row'>;
}

export const ROUTING_FAULT = 'That is not a routing number. Check its nine digits.';

/** Shows at most four characters, and at most half of them. */
export function masked(accountNumber: string): string {
  const shown = Math.min(4, Math.floor(accountNumber.length / 2));
  return `****${accountNumber.slice(accountNumber.length - shown)}`;
}

export function entryFaults(entry: AccountEntry): Finding[] {
  const faults: [holds: boolean, column: string, message: string][] = [
    [!entry.producerId !== !entry.payeeHandlerId, 'producerId', 'Name a producer or a handler, and not both.'],
    [isRoutingNumber(entry.routingNumber), 'routingNumber', ROUTING_FAULT],
    [isAccountNumber(entry.accountNumber), 'accountNumber', 'An account number is 1 to 17 letters, digits or hyphens.'],
    [
      !/^\d+E\d+$/i.test(entry.accountNumber),
      'accountNumber',
      'A spreadsheet has rounded this account number. Make its column text, and type it again.',
    ],
  ];
  return faults
    .filter(([holds]) => !holds)
    .map(([, at, message]) => blocking('bank-account', message, { ...entry.place, column: at }));
}

const ACCOUNTS_FILE = {
  name: 'bank_accounts',
  columns: {
    producerId: column.text({ aliases: ['producer'] }).optional(),
    payeeHandlerId: column.text({ header: 'handler_id', aliases: ['handler', 'cooperative id'] }).optional(),
    routingNumber: column.text({ aliases: ['routing', 'aba'] }),
    accountNumber: column.text({ aliases: ['account'] }),
    accountType: column.choice(ACCOUNT_TYPES, { aliases: ['type'] }).default('checking'),
    personal: column.yesNo().default(false),
  },
  needsOneOf: [['producerId', 'payeeHandlerId']],
};

function withoutNumbers(finding: Finding): Finding {
  const hide = (text: string): string => text.replace(/\d[\d,. -]*\d/g, '****');
  return { ...finding, message: hide(finding.message), column: finding.column && hide(finding.column) };
}

/** Reads a file in memory. Nothing of it is stored. */
export async function readAccounts(file: TableFile): Promise<AccountEntry[]> {
  const { rows, findings } = await readTable(file, ACCOUNTS_FILE);
  if (findings.some(blocks)) throw new Refusal('No account was stored.', findings.map(withoutNumbers));
  return rows.map(({ number, values }) => ({
    ...values,
    // A spreadsheet drops a routing number's leading zero; its check digit tells if that is all that happened.
    routingNumber: values.routingNumber.length === 8 ? `0${values.routingNumber}` : values.routingNumber,
    place: { file: file.name, row: number },
  }));
}
