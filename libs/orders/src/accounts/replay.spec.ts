import { dec, money, sumBy } from '@milkpool/figures';
import fc from 'fast-check';
import { FUNDS } from '../month';
import { ageDebts, assumedPayments, fundPositions, openObligations, replayAccount, unappliedMoney } from '.';

let lastId = 0;
const bill = (amount, due = '2025-04-16', fund = 'producer_settlement', date = `${due.slice(0, 8)}13`) => ({
  id: ++lastId,
  fund,
  month: due.slice(0, 7),
  date,
  due,
  amount,
});
const pay = (amount, date, fund = null) => ({ id: ++lastId, date, amount, fund, obligationId: null });

function play(obligations, payments, asOf) {
  const standing = replayAccount({ obligations, payments }, asOf);
  return {
    standing,
    balance: money(standing.balance),
    charges: standing.charges.map(({ date, amount }) => `${date} ${money(amount)}`),
    open: openObligations(standing).map(({ obligation, unpaid }) => `${obligation.fund} ${money(unpaid)}`),
  };
}

describe('late charges', () => {
  it('start the day after the due date and compound monthly', () => {
    expect(play([bill('1000.00')], [], '2025-04-12').balance).toBe('0.00');
    expect(play([bill('1000.00')], [], '2025-04-16')).toMatchObject({ balance: '1000.00', charges: [] });
    expect(play([bill('1000.00')], [], '2025-06-17').charges).toEqual([
      '2025-04-17 10.00',
      '2025-05-17 10.10',
      '2025-06-17 10.20',
    ]);
  });

  it('fall on the last day of a short month and then return to their day', () => {
    expect(play([bill('100.00', '2024-01-30')], [], '2024-04-30').charges.map((text) => text.slice(0, 10))).toEqual([
      '2024-01-31',
      '2024-02-29',
      '2024-03-31',
      '2024-04-30',
    ]);
  });

  it('are not escaped by paying on the day of the charge', () => {
    expect(play([bill('1000.00')], [pay('1000.00', '2025-04-17')], '2025-05-17').balance).toBe('10.10');
  });

  it('are rounded for each fund by itself', () => {
    const bills = [bill('100.50'), bill('100.50', '2025-04-16', 'administrative')];
    expect(play(bills, [], '2025-04-17').balance).toBe('203.02');
  });

  it('are refused centuries ahead, unless nothing is overdue', () => {
    expect(() => play([bill('1.00')], [], '9999-12-31')).toThrow('at most 500 years');
    expect(play([bill('1.00')], [pay('1.00', '2025-04-16')], '9999-12-31').balance).toBe('0.00');
  });
});

describe('a payment', () => {
  const april = [bill('50.00', '2025-04-16', 'administrative'), bill('1000.00')];

  it('settles the oldest obligation first, and the producer-settlement fund on a tie', () => {
    const bills = [bill('700.00', '2025-05-16'), ...april];
    expect(play(bills, [pay('1020.00', '2025-05-14')], '2025-05-14').open).toEqual([
      'administrative 40.50',
      'producer_settlement 700.00',
    ]);
  });

  it('settles charges before principal, and they go to the administrative fund', () => {
    const positions = fundPositions([play([bill('1000.00')], [pay('15.00', '2025-04-20')], '2025-04-20').standing]);
    expect(money(positions.administrative.cash)).toBe('10.00');
    expect(money(positions.producer_settlement.cash)).toBe('5.00');
  });

  it('goes to the fund it names, and its excess to whatever is due', () => {
    expect(play(april, [pay('60.00', '2025-04-15', 'administrative')], '2025-04-16').open).toEqual([
      'producer_settlement 990.00',
    ]);
  });

  it('that is too large stands as a credit against the next month', () => {
    const bills = [bill('1000.00'), bill('700.00', '2025-05-16')];
    const payments = [pay('1200.00', '2025-04-16')];
    expect(money(unappliedMoney(play(bills, payments, '2025-04-30').standing))).toBe('-200.00');
    expect(play(bills, payments, '2025-05-17').charges).toEqual(['2025-05-17 5.00']);
  });

  it('that is paid back leaves the debt unpaid again', () => {
    const payments = [pay('1000.00', '2025-04-16'), pay('-1000.00', '2025-04-22')];
    expect(play([bill('1000.00')], payments, '2025-05-17').charges).toEqual(['2025-05-17 10.00']);
  });
});

describe('offsets', () => {
  const owed = [bill('-1000.00', '2025-04-17'), bill('50.00', '2025-04-16', 'administrative')];

  it('spare a handler that is owed money any charge', () => {
    expect(play(owed, [], '2026-01-01')).toMatchObject({ charges: [], open: ['producer_settlement -950.00'] });
  });

  it('leave only the excess of a debt to be charged', () => {
    expect(play([bill('-20.00', '2025-04-17'), owed[1]], [], '2025-04-17').charges).toEqual(['2025-04-17 0.30']);
  });

  it('set a new claim against an overdue debt on the day it is billed', () => {
    expect(play([bill('1000.00'), bill('-600.00', '2025-05-19')], [], '2025-05-17').charges).toEqual([
      '2025-04-17 10.00',
      '2025-05-17 4.10',
    ]);
  });

  it('are undone when the claim is paid in full all the same', () => {
    expect(play(owed, [pay('-1000.00', '2025-04-17')], '2025-05-17').open).toEqual(['administrative 50.50']);
  });
});

it('ages debts from their due dates', () => {
  const bills = [bill('100.00', '2025-04-16'), bill('200.00', '2025-04-17'), bill('300.00', '2025-05-17')];
  const ages = ageDebts(openObligations(play(bills, [], '2025-05-17').standing), '2025-05-17');
  expect(Object.values(ages).map(money)).toEqual(['300.00', '202.00', '102.01', '0.00', '0.00']);
});

describe('assumed payments', () => {
  const assume = (obligations, payments) =>
    assumedPayments({ obligations, payments }, obligations, '2025-05-12').map((each) => `${each.date} ${each.amount}`);
  const owed = [bill('-1000.00', '2025-04-17'), bill('50.00', '2025-04-16', 'administrative')];

  it('pay each obligation, either way, on its due date', () => {
    expect(assume(owed, [])).toEqual(['2025-04-17 -1000.00', '2025-04-16 50.00']);
  });

  it('add only what the payments on record leave', () => {
    expect(assume(owed, [pay('-950.00', '2025-04-17')])).toEqual([]);
    expect(assume([bill('1000.00')], [pay('400.00', '2025-04-15'), pay('9.00', '2025-05-16')])).toEqual([
      '2025-04-16 600.00',
    ]);
  });

  it('leave an older debt as it was, though the claim had offset it', () => {
    const obligations = [bill('30.00', '2025-03-17'), ...owed];
    const payments = assumedPayments({ obligations, payments: [] }, owed, '2025-05-12');
    expect(play(obligations, payments, '2025-04-17').open).toEqual(['producer_settlement 30.30']);
  });

  it('pay the charge on a recorded payment that came late', () => {
    expect(assume([bill('1000.00')], [pay('1000.00', '2025-04-25')])).toEqual(['2025-04-17 10.00']);
  });
});

it('neither makes nor loses a cent, whatever the order of the entries', () => {
  const amount = fc.integer({ min: -500_000, max: 500_000 }).map((cents) => money(dec(cents).div(100)));
  const day = (least) =>
    fc.tuple(fc.integer({ min: 1, max: 9 }), fc.integer({ min: least, max: 28 })).map(([m, d]) => `2025-0${m}-${d}`);
  const fund = fc.constantFrom(...FUNDS);
  const bills = fc.array(fc.tuple(amount, day(13), fund).map((parts) => bill(...parts)));
  const payments = fc.array(fc.tuple(amount, day(10), fc.option(fund)).map((parts) => pay(...parts)));
  const total = (entries) => sumBy(entries, (entry) => entry.amount);

  fc.assert(
    fc.property(bills, payments, (obligations, paid) => {
      const { standing, balance, charges, open } = play(obligations, paid, '2025-12-31');
      expect(balance).toBe(money(total(obligations).plus(total(standing.charges)).minus(total(paid))));
      expect(standing.debits.length === 0 || standing.credits.length === 0).toBe(true);
      const unapplied = sumBy(standing.credits, (credit) => (credit.payment ? credit.open : 0));
      const cash = sumBy(Object.values(fundPositions([standing])), (position) => position.cash);
      expect(money(cash.plus(unapplied))).toBe(money(total(paid)));
      expect(play(obligations.toReversed(), paid.toReversed(), '2025-12-31')).toMatchObject({ charges, open });
    }),
  );
});
