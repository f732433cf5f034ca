import { dec } from '@milkpool/figures';
import { Directory, settleMonth } from '..';
import { amounts, milk, month, producer, receipt, source, transfer, uses } from '../../test/month';
import { balanceLines, checkPayroll, differentialLookup, earlyReceipts, finalPayroll, partialPayroll } from '.';
import { plantPartials, revisionDifferences } from '.';

// On the round prices of test/month.ts: the lowest class price of the month before is 18.00, its uniform price 22.00.

function periodOf(input, handlerId = 'H1') {
  const { rules, dueDates } = input;
  return { handlerId, month: input.month, rules, dueDates, directory: new Directory(input.filed, rules.order) };
}

function partials(description, { half = 1, handlerId = 'H1', basePrice = '18.00', ...more } = {}) {
  const input = month(description);
  const period = periodOf(input, handlerId);
  const differentialAt = differentialLookup(period, input.differentials);
  return partialPayroll({
    ...period,
    dates: input.dueDates.partials[half - 1],
    deliveries: input.filed.deliveries,
    basePrice: dec(basePrice),
    adjustmentAt: (plantId) => dec(differentialAt(plantId)).minus(differentialAt(null)),
    plantMilk: [],
    deductions: [],
    brought: [],
    ...more,
  });
}

/** P1 ships 300 cwt and P2 100 cwt, all in the first half. */
const TWO_FARMS = {
  deliveries: [milk('D1', 29000, 1000), milk('D1', 9700, 300, { producerId: 'P2' })],
  lines: uses('D1', [38700, 1300]),
};

function facts(more = {}, description = TWO_FARMS) {
  const input = month(description);
  const { checks, reports } = settleMonth(input);
  const own = ({ handlerId }) => handlerId === 'H1';
  const none = { plantPartials: [], premiums: [], deductions: [], reported: [], partialRuns: [], brought: [] };
  return {
    ...periodOf(input),
    checks: checks.filter(own),
    reports: reports.filter(own),
    ...none,
    reduction: '0.00',
    ...more,
  };
}

const term = { source: source(), fromMonth: null, throughMonth: null, amount: null };
const premium = (more) => ({ ...term, producerId: null, description: 'Quality', rate: null, per: 'cwt', ...more });
const deduction = (more) => ({
  ...term,
  producerId: 'P1',
  description: 'Hauling',
  ratePerCwt: null,
  authorization: 'A-1',
  authorizedOn: '2025-01-05',
  onPartial: false,
  ...more,
});
const paid = (payment, paidOn, amount, more = {}) => ({
  ...{ source: source(), reportId: 'D1', producerId: 'P1', plantId: null, deduction: null, deducted: null },
  ...{ payment, paidOn, amount, ...more },
});
const beyondMinimum = ({ lines }) => amounts(lines.filter(({ key }) => key !== 'minimum'));

describe('a partial payroll', () => {
  it('pays for the first 15 days, a cooperative a day sooner, and not a producer who has quit', () => {
    const items = partials({
      deliveries: [
        milk('D1', 10000),
        milk('D1', 5000, 0, { half: 2 }),
        milk('D1', 2000, 0, { producerId: 'P2', handlerId: 'C1' }),
        milk('D1', 3000, 0, { producerId: 'P3' }),
        milk('D2', 4000, 0, { producerId: 'P4' }),
      ],
      producers: [producer('P3', { lastShipped: '2025-03-22' })],
    });
    expect(items).toMatchObject([
      { supplier: { id: 'P1', collector: null }, due: '2025-03-26', net: '1800.00' },
      { supplier: { id: 'P2', collector: { id: 'C1' } }, due: '2025-03-25', net: '360.00' },
    ]);
  });

  it('pays each half in order 6, at the plant’s location', () => {
    const florida = { order: 6, deliveries: [milk('D2', 10000), milk('D2', 20000, 0, { half: 2 })] };
    const terms = { handlerId: 'H2', basePrice: '22.00' };
    // 85% of 21.50 is 18.275.
    expect(partials(florida, terms)).toMatchObject([{ due: '2025-03-20', net: '1827.50' }]);
    expect(partials(florida, { ...terms, half: 2 })).toMatchObject([{ due: '2025-04-07', net: '3655.00' }]);
  });

  it('leaves a deduction that does not fit for the final payment', () => {
    const deductions = [
      deduction({ amount: '1800.00', description: 'Loan', onPartial: true }),
      deduction({ ratePerCwt: '0.40', onPartial: true }),
    ];
    const [{ lines }] = partials({ deliveries: [milk('D1', 10000)] }, { deductions });
    expect(amounts(lines)).toEqual({ 'partial.1': '1800.00', 'standing.hauling': '-40.00' });
  });

  it('refuses milk that belongs to no report', () => {
    expect(() => partials({ deliveries: [milk('N1', 10000, 0, { handlerId: 'H1' })] })).toThrow('cannot be worked out');
  });
});

describe('milk from a cooperative’s plant', () => {
  function plantLines(order, lines, estimates = []) {
    const input = month({ order, deliveries: [milk('D1', 1), milk('S1', 1), milk('S2', 1)], lines });
    const period = periodOf(input);
    return plantPartials(period, earlyReceipts(estimates, input.filed.reportLines), {
      advanced: input.prices.advanced,
      previous: { ...input.previousPrices, class3Skim: '8.00', butterfat: '2.0000' },
      previousDifferential: () => '3.00',
      differentialAt: differentialLookup(period, input.differentials),
    }).flatMap((owed) => owed.lines);
  }
  const RECEIPTS = [
    receipt('D1', 'S1', [10000, 400], { date: '2025-03-15' }),
    receipt('D1', 'S1', [5000, 100], { date: '2025-03-03', class: 3 }),
    receipt('D1', 'S1', 7000, { date: '2025-03-16' }),
    receipt('D1', 'S2', 9000, { date: '2025-03-02' }),
  ];

  it('is valued by its use, at the latest prices announced', () => {
    expect(amounts(plantLines(126, RECEIPTS))).toEqual({
      'partial.1.class1.skim': '1300.00',
      'partial.1.class1.butterfat': '1212.00',
      'partial.1.class3.skim': '400.00',
      'partial.1.class3.butterfat': '200.00',
    });
  });

  it('is paid for at the lowest class price in order 51', () => {
    expect(plantLines(51, RECEIPTS)).toMatchObject([{ cite: '§ 1051.73(c)(1)', quantity: '155', amount: '2790.00' }]);
  });

  it('follows the estimate where one is filed', () => {
    const estimate = { source: source(), reportId: 'D1', plantId: 'S1', class: null, pounds: '1000', butterfatLb: '0' };
    expect(amounts(plantLines(126, RECEIPTS, [estimate]))).toEqual({ 'partial.1.class1.skim': '130.00' });
  });

  it('has the partial payment taken off its classified value', () => {
    const description = {
      deliveries: [milk('S1', 10000)],
      lines: [...transfer('S1', 'D1', 10000, { date: '2025-03-10' }), ...uses('D1', 10000)],
    };
    const supplier = { reportId: 'D1', kind: 'plant', id: 'S1' };
    const early = [{ supplier, lines: [{ key: 'partial.1', amount: '1000.00' }] }];
    expect(finalPayroll(facts({ plantPartials: early }, description))).toMatchObject([
      { due: '2025-04-17', net: '300.00' },
    ]);
  });
});

describe('a final payroll', () => {
  it('is the order minimum where nothing else is filed', () => {
    const plain = facts();
    expect(finalPayroll(plain).map(({ net }) => net)).toEqual(plain.checks.map(({ final }) => final));
  });

  it('pays the premiums in force, a producer’s own before the general one', () => {
    const premiums = [
      premium({ rate: '0.10' }),
      premium({ rate: '0.20', fromMonth: '2025-03' }),
      premium({ rate: '0.90', fromMonth: '2025-04' }),
      premium({ rate: '0.50', producerId: 'P2', description: 'QUALITY' }),
      premium({ rate: '0.05', per: 'butterfat', description: 'Rich milk', producerId: 'P1' }),
      premium({ amount: '99.00', description: 'Signing', throughMonth: '2025-02' }),
    ];
    expect(finalPayroll(facts({ premiums })).map(beyondMinimum)).toEqual([
      { 'premium.cwt.1': '60.00', 'premium.butterfat.2': '50.00' },
      { 'premium.cwt.1': '50.00' },
    ]);
  });

  it('does not take a standing deduction that the month’s own table lists', () => {
    const listed = {
      source: source(),
      reportId: 'D1',
      producerId: 'P1',
      description: 'hauling',
      amount: '5',
      ratePerCwt: null,
    };
    const deductions = [deduction({ ratePerCwt: '0.40' }), deduction({ amount: '20.00', description: 'Dues' })];
    const [first] = finalPayroll(facts({ deductions }, { ...TWO_FARMS, filed: { deductions: [listed] } }));
    expect(beyondMinimum(first)).toEqual({ 'standing.dues': '-20.00' });
  });

  it('pays the partial payment that a run left out, and recovers one for milk that is gone', () => {
    const items = partials({ deliveries: [milk('D1', 29000, 1000), milk('D1', 1000, 0, { producerId: 'P9' })] });
    expect(finalPayroll(facts({ partialRuns: [{ payment: 'partial', items }] })).map(beyondMinimum)).toEqual([
      {},
      { 'advance.partial': '1800.00' },
      { 'advance.partial.D1': '-180.00' },
    ]);
  });

  it('shares a reduction by pounds', () => {
    expect(finalPayroll(facts({ reduction: '100.01' })).map(beyondMinimum)).toEqual([
      { reduction: '-75.01' },
      { reduction: '-25.00' },
    ]);
  });

  it('carries what last month’s payroll really overpaid, in place of what the minimum carried', () => {
    const plain = facts();
    const [first, second] = finalPayroll(plain);
    const last = [
      { ...first, net: '-30.00' },
      { ...second, net: '50.00' },
    ];
    const checks = plain.checks.map((check) => ({ ...check, overpaid: '10.00' }));
    expect(balanceLines(plain, last, checks).map(({ line }) => line.amount)).toEqual(['-20.00', '10.00']);
  });

  it('takes a revision’s difference on the partial and final payments together', () => {
    const before = { ...facts(), revision: 1 };
    const [check] = before.checks;
    const raised = {
      ...check,
      partial: dec(check.partial).plus(18).toFixed(2),
      final: dec(check.final).plus(2).toFixed(2),
    };
    const differences = revisionDifferences(before, { ...before, revision: 2, checks: [raised, before.checks[1]] });
    expect(differences).toMatchObject([{ supplier: { id: 'P1' }, line: { amount: '20.00', cite: '§ 1000.77' } }]);
  });
});

describe('the payroll check', () => {
  const ONE_FARM = { deliveries: [milk('D1', 29000, 1000)], lines: uses('D1', [29000, 1000]) };
  const [{ final }] = facts({}, ONE_FARM).checks;
  const finalLess = (less) => dec(final).minus(less).toFixed(2);
  const faults = (reported, more = {}, asOf = '2025-06-30') =>
    checkPayroll(facts({ reported, ...more }, ONE_FARM), asOf).faults;

  it('finds nothing in payments made in full and on time, whatever premium was promised', () => {
    const reported = [paid('partial', '2025-03-26', '5400.00'), paid('final', '2025-04-18', final)];
    expect(faults(reported, { premiums: [premium({ rate: '1' })] })).toEqual([]);
  });

  it('counts a larger partial payment toward the final one', () => {
    expect(faults([paid('partial', '2025-03-26', '5500.00'), paid('final', '2025-04-18', finalLess(100))])).toEqual([]);
  });

  it('charges a short partial payment until the final one makes it up', () => {
    const reported = [paid('partial', '2025-03-26', '5000.00'), paid('final', '2025-04-18', finalLess(-400))];
    expect(faults(reported)).toMatchObject([
      { fault: 'late_payment', payment: 'partial', amount: '400.00', paidOn: '2025-04-18', lateCharge: '4.00' },
    ]);
  });

  it.each([
    ['2025-04-18', []],
    ['2025-04-19', ['10.00']],
    ['2025-05-18', ['10.00']],
    ['2025-06-19', ['30.30']],
  ])('compounds the charge on 1,000.00 that is still unpaid on %s', (asOf, charges) => {
    const found = faults([paid('final', '2025-04-18', finalLess(1000))], {}, asOf);
    expect(found.map(({ lateCharge }) => lateCharge)).toEqual(charges);
  });

  it('allows an authorized deduction up to its amount, on either payment', () => {
    const deductions = [deduction({ ratePerCwt: '0.40', onPartial: true })];
    const taken = (amount) => ({ deduction: 'hauling', deducted: amount });
    const partial = paid('partial', '2025-03-26', '5280.00', taken('120.00'));
    expect(faults([partial, paid('final', '2025-04-18', final)], { deductions })).toEqual([]);
    expect(faults([partial, paid('final', '2025-04-18', finalLess(5), taken('5.00'))], { deductions })).toMatchObject([
      { fault: 'underpayment', amount: '5.00' },
      { fault: 'unauthorized_deduction', allowed: '120.00', amount: '5.00' },
    ]);
  });

  it('lists a producer who is left out of a report, and one who has no milk in it', () => {
    expect(faults([paid('final', '2025-04-18', '7.00', { producerId: 'P7' })])).toMatchObject([
      { fault: 'underpayment', supplier: { id: 'P1' }, amount: final },
      { fault: 'no_milk', supplier: { id: 'P7' }, amount: '7.00' },
    ]);
  });
});
