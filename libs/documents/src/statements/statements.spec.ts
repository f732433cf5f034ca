import { cooperativeStatement, handlerStatement, payrollTable, producerStatement, useReport, withdrawn } from '..';
import { milk, producer, source, transfer, uses } from '../../../orders/test/month';
import { bytesOf, csvRecords } from '../../test/read-back';
import { rowsOf, settled, settledAt } from '../../test/settled';

// P1 ships 10,000 lb in each half of the month to D2, 50 cents below the base zone. At a PPD of 2.00 it is worth
// 2,400 butterfat + 1,600 protein + 384 other solids + 300 differential + 30 cells = 4,714, with 1,800 paid ahead.
const shipper = (more = {}, delivery = {}) => ({
  deliveries: [1, 2].map((half) => milk('D2', 9600, 400, { half, scc: 200, ...delivery })),
  lines: [uses('D2', [19_200, 800])],
  ...more,
});
const deductions = (amounts: Record<string, string>) => ({
  filed: {
    deductions: Object.entries(amounts).map(([description, amount]) => {
      return { source: source(), reportId: 'D2', producerId: 'P1', description, amount, ratePerCwt: null };
    }),
  },
});
const PPD = { ppd: '2.00' };
const PREMIUM = { key: 'premium', label: 'Quality premium', cite: '', amount: '50.00' };

const finalStatement = ({ closed, checks: [check] }, more = {}) =>
  producerStatement(closed, { check, extraLines: [], extraBlocks: [], days: [], ...more });
const notesOf = (document) => document.blocks.flatMap((block) => (block.kind === 'note' ? block.text : []));
const pairs = (rows, column = 'amount') => rows.map((row) => [row.item, row[column]]);

describe("a producer's statement", () => {
  it('runs from the minimum value, through each deduction and premium, to the net', async () => {
    const month = settledAt(PPD, shipper(deductions({ Supplies: '25.00' })));
    const rows = await rowsOf(finalStatement(month, { extraLines: [PREMIUM] }), /^Payment/);
    expect(rows.map((row) => row.amount)).toEqual([
      ...['2400.00', '1600.00', '384.00', '300.00', '30.00', '4714.00'],
      ...['-1800.00', '-10.00', '-25.00', '2879.00', '50.00', '2929.00'],
    ]);
    expect(rows.at(-1)).toMatchObject({ item: 'Net payment', paragraph: '§ 1126.73(e)' });
  });

  it.each([
    ['-1.00', [expect.stringMatching(/negative because the components/)]],
    ['0.25', [expect.stringMatching(/negative because your milk went to a plant/)]],
    ['0.50', []],
  ])('explains a differential that is negative, at a PPD of %s', (ppd, notes) => {
    expect(notesOf(finalStatement(settledAt({ ppd }, shipper())))).toEqual(notes);
  });

  it('says that a negative net is carried forward', () => {
    const month = settledAt(PPD, shipper(deductions({ Feed: '3000.00' })));
    expect(notesOf(finalStatement(month))).toEqual([expect.stringMatching(/\$96\.00 more .* next month/)]);
  });

  it('says what a revision changed, and not what only moved up the list', async () => {
    const [before] = settledAt(PPD, shipper(deductions({ Feed: '100.00', Supplies: '25.00' }))).checks;
    const document = finalStatement(settledAt(PPD, shipper(deductions({ Supplies: '25.00' })), 2), { before });
    expect(document.stamp).toBe('Corrected');
    expect(await rowsOf(document, /What changed since revision 1/)).toMatchObject([
      { item: 'Feed', amount_before: '-100.00', amount_now: '', change: '100.00' },
      { item: 'All other lines', amount_before: '2879.00', change: '0.00' },
      { row: 'subtotal', amount_before: '2779.00', amount_now: '2879.00', change: '100.00' },
    ]);
  });

  it('is not called corrected where the revision left it alone', () => {
    const month = settledAt(PPD, shipper(), 2);
    expect(finalStatement(month, { before: month.checks[0] }).stamp).toBeUndefined();
  });

  it('takes back a check that a revision withdrew', async () => {
    const month = settledAt(PPD, shipper(), 2);
    const [before] = month.checks;
    const rows = await rowsOf(finalStatement(month, { before, check: withdrawn(before) }), /What changed/);
    expect(rows.at(-1)).toMatchObject({ amount_now: '0.00', change: '-2904.00' });
  });
});

it('has a payroll whose columns lead to the net', async () => {
  const carried = { overpaid: [{ handlerId: 'H2', reportId: 'D2', producerId: 'P1', amount: '4.00' }] };
  const { closed, checks } = settledAt(PPD, shipper({ ...deductions({ Supplies: '25.00' }), carried }));
  const payments = [{ check: checks[0], extraLines: [PREMIUM] }];
  expect(csvRecords(await bytesOf(payrollTable(closed, { reportId: 'D2', handlerId: 'H2', payments }), 'csv'))).toEqual(
    [
      {
        ...{ producer_id: 'P1', name: 'Farm P1', paid_through: '', pounds: '20000', scc: '200' },
        ...{ butterfat_lb: '800.00', protein_lb: '640.00', other_solids_lb: '1280.00' },
        ...{ gross: '4714.00', partial: '1800.00', marketing_service: '10.00', deductions: '29.00' },
        ...{ margin_premium: '0.00', beyond_minimum: '50.00', net: '2925.00' },
      },
    ],
  );
});

describe("a handler's statement", () => {
  const account = { date: '2025-04-13', previousDate: null, previousBalance: '0.00', entries: [], balance: '0.00' };
  const statement = (month, before = { reports: [], obligations: [] }) =>
    handlerStatement(month.closed, {
      account,
      ...month,
      handler: month.closed.directory.handler('H2'),
      before,
      extraBlocks: [],
    });
  const allClass3 = { lines: [uses('D2', 0, 0, [19_200, 800])] };

  it('gives each fund its amount, direction and date', async () => {
    // Class I at D2: 192 cwt × 12.50 + 800 lb × 3.025 = 4,820, less 4,714. In Class III it is the differential short.
    expect(await rowsOf(statement(settledAt(PPD, shipper())), /Amounts for the month/)).toMatchObject([
      { item: 'Producer-settlement fund', due: '2025-04-16', you_pay: '106.00', you_receive: '' },
      { item: 'Administrative fund', you_pay: '8.00' },
      { item: 'Marketing service fund', you_pay: '10.00' },
      { row: 'total', you_pay: '124.00', you_receive: '0.00' },
    ]);
    const [drawn] = await rowsOf(statement(settledAt(PPD, shipper(allClass3))), /Amounts for the month/);
    expect(drawn).toMatchObject({ paragraph: '§ 1126.72', due: '2025-04-17', you_pay: '', you_receive: '300.00' });
  });

  it('gives interest its days and rate', async () => {
    const month = settledAt(PPD, shipper());
    const interest = {
      date: '2025-04-13',
      description: 'Interest',
      cite: null,
      due: null,
      amount: '92.05',
      days: 56,
      ratePct: '5',
    };
    const document = statement({ ...month, account: { ...account, entries: [interest], balance: '92.05' } });
    expect(pairs(await rowsOf(document, /^Your account/))).toEqual([
      ['Previous balance', '0.00'],
      ['Interest: 56 days at 5% a year', '92.05'],
      ['Balance due from you', '92.05'],
    ]);
  });

  it('shows what each allocation step took away', async () => {
    const month = settledAt(PPD, shipper({ lines: [uses('D2', [19_200, 800], 0, 0, 500)] }));
    const skim = (await rowsOf(statement(month), /Allocation/)).filter((row) => row.group === 'Skim milk');
    expect(pairs(skim, 'total').slice(2)).toEqual([
      ['Gross utilization', '19700'],
      ['Overage', '-500'],
      ['Producer milk', '19200'],
    ]);
  });

  it('says what a revision changed, by report and by fund', async () => {
    const rows = await rowsOf(
      statement(settledAt(PPD, shipper(allClass3), 2), settledAt(PPD, shipper())),
      /What changed/,
    );
    expect(pairs(rows, 'change')).toEqual(
      expect.arrayContaining([
        ['Class I skim milk', '-2400.00'],
        ['Class III protein', '1600.00'],
        ['Net, due to the fund', '-406.00'],
        ['Producer-settlement fund', '-406.00'],
      ]),
    );
  });
});

describe("a cooperative's documents", () => {
  const member = { producers: [producer('P1', { cooperativeId: 'C1' })] };
  const statement = ({ closed, checks, reports }) =>
    cooperativeStatement(closed, {
      cooperative: closed.directory.handler('C1'),
      payments: checks.filter(({ handlerId }) => handlerId !== 'C1').map((check) => ({ check, extraLines: [] })),
      transfers: reports.flatMap((report) => report.cooperativeTransfers.map((transfer) => ({ ...report, transfer }))),
      before: { payments: [], transfers: [] },
      extraBlocks: [],
    });

  it('has both partial payments of Florida, at 90% and a day ahead of producers', async () => {
    const price = { uniformSkim: '12.00', uniformButterfat: '3.0000' };
    const document = statement(settledAt(price, shipper({ ...member, order: 6 }, { handlerId: 'C1' })));
    expect(await rowsOf(document, /Payments due/)).toMatchObject([
      { group: 'Handler H2 (H2)', paragraph: '§ 1006.73(b)(1)', due: '2025-03-19', amount: '1935.00' },
      { amount: '1935.00' },
      { item: 'Final payment', paragraph: '§ 1006.73(b)(4)', amount: '734.00' },
      { row: 'total', amount: '4604.00' },
    ]);
    const [listed] = await rowsOf(document, /whose payments you collect/);
    expect(listed).toMatchObject({
      name: 'Farm P1',
      gross: '4604.00',
      partial: '-3870.00',
      other: '0.00',
      final: '734.00',
    });
  });

  it("values milk from its plant under the order's own paragraph", async () => {
    const lines = [transfer('S1', 'D1', [9000, 1000]), uses('D1', [9000, 1000])];
    const rows = await rowsOf(
      statement(settled({ order: 51, deliveries: [milk('S1', 9000, 1000)], lines })),
      /^Due from/,
    );
    // 90 cwt × 13.00 + 1,000 lb × 3.03
    expect(rows.at(-1)).toMatchObject({ paragraph: '§ 1051.73(c)(2)', amount: '4200.00' });
  });

  it("prorates members' milk as the handler used all of its own", async () => {
    const { closed, reports } = settled({
      deliveries: [milk('D1', 30_000)],
      lines: [uses('D1', 10_000, 10_000, 10_000)],
    });
    const document = useReport(closed, closed.directory.handler('C1'), [{ handlerId: 'H1', pounds: '1000', reports }]);
    expect(await rowsOf(document, /in each class/)).toMatchObject([
      { class_i: '33.34', class_ii: '33.33', class_iii: '33.33', class_iv: '0.00', total: '100.00' },
      { class_i: '334', class_ii: '333', class_iii: '333', class_iv: '0', total: '1000' },
      { row: 'total', total: '1000' },
    ]);
  });
});
