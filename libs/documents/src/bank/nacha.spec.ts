import { Refusal } from '@milkpool/figures';
import nacha from '@midlandsbank/node-nacha';
import { bankText, isRoutingNumber, writeNacha, type Credit, type CreditFile } from '.';

// Routing numbers of Federal Reserve banks; the accounts are made up.
const [BOSTON, DALLAS, SAN_FRANCISCO] = ['011000015', '111000038', '121000374'];

const credit = (parts: Partial<Credit> = {}): Credit => ({
  payeeId: '00123',
  name: 'Birch Creek Dairy',
  routingNumber: BOSTON,
  accountNumber: '000123456',
  accountType: 'checking',
  amount: '1234.50',
  ...parts,
});

const file = (...batches: Credit[][]): CreditFile => ({
  originator: { name: 'Heron Grove Foods', companyId: '1234567890', bankName: 'Example Bank', routingNumber: DALLAS },
  createdOn: '2025-04-16',
  modifier: 'A',
  batches: batches.map((credits) => ({ entryClass: 'CCD', description: 'Milk', effectiveDate: '2025-04-18', credits })),
});

const readBack = (text: string) => nacha.from({ format: 'ach', source: text }).data;
const linesOf = (text: string) => text.split('\r\n').slice(0, -1);

function faultsOf(bad: CreditFile): string[] {
  try {
    writeNacha(bad);
  } catch (error) {
    if (error instanceof Refusal) return error.findings.map((finding) => finding.message);
  }
  throw new Error('It was not refused.');
}

describe('a NACHA file', () => {
  it('is read back by an independent parser', () => {
    const second = credit({ name: 'Łukasz Nguyễn', routingNumber: DALLAS, accountType: 'savings', amount: '0.07' });
    const written = writeNacha(file([credit(), second], [credit({ amount: '19.99' })]));
    const { batches, file: header } = readBack(written.text);

    expect(batches[0]).toMatchObject({ serviceClassCode: 220, entryClassCode: 'CCD', effectiveDate: '250418' });
    expect(batches[0].entries).toMatchObject([
      { transactionCode: '22', dfiAccount: '000123456', amount: 123450, identificationNumber: '00123' },
      { transactionCode: '32', checkDigit: 8, amount: 7, receivingCompanyName: 'LUKASZ NGUYEN' },
    ]);
    expect(batches[0].footer).toMatchObject({ totalCredit: 123457, entryHash: 1100001 + 11100003 });
    expect(batches[1].entries[0].traceNumber).toBe(111000030000003);
    expect(header.footer).toMatchObject({ batchCount: 2, entryAndAddendaCount: 3, totalCredit: 125456, totalDebit: 0 });
    expect(written).toMatchObject({ entryCount: 3, total: '1254.56', entryHash: '0013300005' });
  });

  it.each([
    [5, 1],
    [6, 1],
    [7, 2],
  ])('fills %i payments out to %i blocks of ten lines of 94 ASCII characters', (count, blocks) => {
    const { text } = writeNacha(
      file(Array(count).fill(credit({ name: 'Gospodarstwo „Żółć” 牛 of a very long name' }))),
    );
    expect(linesOf(text)).toEqual(Array(blocks * 10).fill(expect.stringMatching(/^[ -~]{94}$/)));
    expect(readBack(text).file.footer.blockCount).toBe(blocks);
  });

  it('keeps the last ten digits of the hash of a large payroll', () => {
    const { text } = writeNacha(file(Array(7000).fill(credit({ routingNumber: SAN_FRANCISCO }))));
    // 7,000 × 12,100,037 = 84,700,259,000
    expect(readBack(text).file.footer).toMatchObject({ entryHash: 4_700_259_000, totalCredit: 864_150_000 });
  });

  it.each([
    ['99999999.99', [9_999_999_999]],
    ['100000000.00', [9_999_999_999, 1]],
    ['250000000.00', [9_999_999_999, 9_999_999_999, 5_000_000_002]],
  ])('sends %s in entries that fit', (amount, cents) => {
    const { entries } = readBack(writeNacha(file([credit({ amount })])).text).batches[0];
    expect(entries.map((entry) => entry.amount)).toEqual(cents);
  });

  it('refuses a total that its control record cannot hold', () => {
    expect(() => writeNacha(file([credit({ amount: '10000000000.00' })]))).toThrow(/total is too large/);
  });

  it('names every faulty payment, and no account number', () => {
    const faults = faultsOf(
      file([
        credit({ routingNumber: '011000016' }),
        credit({ accountNumber: '123456789012345678' }),
        credit({ payeeId: '1234567890123456' }),
        ...['0.00', '-5.00', '1.005'].map((amount) => credit({ amount })),
      ]),
    );
    expect(faults).toHaveLength(6);
    expect(faults[0]).toBe('Birch Creek Dairy (00123): "011000016" is not a routing number; check its nine digits.');
    expect(faults.join()).not.toContain('123456789012345678');
  });

  it('refuses a holiday, and a file with nothing to pay', () => {
    const holiday = file([credit()]);
    holiday.batches[0].effectiveDate = '2025-07-04';
    expect(faultsOf(holiday)).toEqual([expect.stringContaining('not a banking day')]);
    expect(faultsOf(file([]))).toEqual([expect.stringContaining('nothing to pay')]);
  });
});

it('catches any one wrong digit in a routing number', () => {
  expect(isRoutingNumber(DALLAS)).toBe(true);
  for (let place = 0; place < 9; place++) {
    const accepted = [...'0123456789'].filter((digit) => isRoutingNumber([...DALLAS].with(place, digit).join('')));
    expect(accepted).toEqual([DALLAS[place]]);
  }
});

it('spells names in ASCII', () => {
  expect(bankText('Đặng Thị Mỹ & O’Brien-Großmann, Wałęsa')).toBe("DANG THI MY & O'BRIEN-GROSSMANN, WALESA");
});
