import { addMonths, monthRange } from '@milkpool/figures';
import { dueDates } from '@milkpool/orders';
import { Accounts } from '../../apps/server/src/accounts/accounts.service';
import { Funds } from '../../apps/server/src/accounts/funds.service';
import { LateCharges } from '../../apps/server/src/accounts/late-charges.service';
import { LedgerReports } from '../../apps/server/src/accounts/ledger-reports.service';
import { Verifier } from '../../apps/server/src/history/verifier';
import { startApp, type TestApp } from '../support';
import { dayAfter, toCents, toDollars } from './account-model';
import { BOTTLERS, HANDLERS, ORDER, SimulatedOrder } from './simulated-order';

const MONTHS = monthRange('2023-01', '2024-12');
const DEFAULT = { handlerId: 'A', from: '2023-06', recoveredIn: '2023-10' };
/** A new plant, whose first report comes after its month is closed. */
const LATE_REPORT = { handlerId: 'N', month: '2024-03' };
const FOUNDERS = HANDLERS.filter((handlerId) => handlerId !== LATE_REPORT.handlerId);
const HABITS = ['on time', 'late', 'entered late', 'partial', 'too much', 'missing', 'returned'];

let seed = 20230101;

/** Park and Miller's generator: a whole number below `limit`. */
function random(limit) {
  seed = (seed * 48271) % 2147483647;
  return seed % limit;
}

let app: TestApp;
let order: SimulatedOrder;
const seen = new Set<string>();
const milkByMonth = new Map();

function milkOf(handlerId) {
  const pounds = (handlerId === DEFAULT.handlerId ? 9000 : 2000 + random(2000)) * 2500;
  const class1Pct = BOTTLERS.includes(handlerId) ? 80 + random(15) : 1 + random(5);
  return { handlerId, pounds, class1: (pounds / 100) * class1Pct };
}

async function closeMonth(month) {
  app.setToday(dueDates(ORDER, month).announcement);
  milkByMonth.set(month, (month > LATE_REPORT.month ? HANDLERS : FOUNDERS).map(milkOf));
  await order.file(month, milkByMonth.get(month));
  if ((await order.excludeUnpaid(month)).includes(DEFAULT.handlerId)) seen.add('exclusion');
  await order.close(month);
}

/** Does what a handler does on the due date, and returns what it does a week later. */
async function payBill(handlerId, month) {
  const { toFund } = dueDates(ORDER, month);
  const owed = (date) => order.models[handlerId].on(date).balance;
  const pay = (date, cents) => order.pay(handlerId, date, cents);
  if (owed(toFund) <= 0n) return undefined;
  if (handlerId === DEFAULT.handlerId && month >= DEFAULT.from && month <= DEFAULT.recoveredIn) {
    return month === DEFAULT.recoveredIn ? (date) => pay(date, (owed(date) * 9n) / 10n) : undefined;
  }

  const habit = random(2) === 0 ? 'on time' : HABITS[random(HABITS.length)];
  seen.add(habit);
  if (habit === 'late') return (date) => pay(date, owed(date));
  if (habit === 'entered late') return () => pay(toFund, owed(toFund));
  if (habit === 'returned') return pay(toFund, owed(toFund));
  const percent = { 'on time': 100n, partial: 60n, 'too much': 105n }[habit];
  if (percent) await pay(toFund, (owed(toFund) * percent) / 100n);
  return undefined;
}

async function audit(month, today) {
  const audited = MONTHS[random(MONTHS.indexOf(month) + 1)];
  const milk = milkByMonth.get(audited);
  milk[random(milk.length)].class1 += (random(2) === 0 ? -1 : 1) * 2500 * (1 + random(10));
  await order.file(audited, milk);
  await order.close(audited, today);
  seen.add('revision');
}

async function fileLate(month, today) {
  await order.poolPlants([LATE_REPORT.handlerId], month);
  milkByMonth.get(month).push(milkOf(LATE_REPORT.handlerId));
  await order.file(month, milkByMonth.get(month));
  await order.close(month, today);
}

const postCharges = () => app.write((ctx) => app.get(LateCharges).post(ctx));

async function expectModelledAccounts(asOf) {
  for (const handlerId of HANDLERS) {
    const { balance, charges } = order.models[handlerId].on(asOf);
    const account = await app.read((ctx) => app.get(Accounts).account(ctx, { order: ORDER, handlerId, asOf }));
    expect([handlerId, asOf, account.balance, account.lateCharges]).toEqual([
      handlerId,
      asOf,
      toDollars(balance),
      toDollars(charges),
    ]);
  }
}

/** The ledger's own sums must agree with the models, and with the funds as the replay finds them. */
async function expectSoundLedger(asOf) {
  const { accounts, debits, credits } = await app.read((ctx) => app.get(LedgerReports).trialBalance(ctx, ORDER, asOf));
  const posted = (name) => {
    const { debit = '0.00', credit = '0.00' } = accounts.find(({ account }) => account === name) ?? {};
    return toCents(debit) - toCents(credit);
  };
  expect(debits).toBe(credits);
  expect(HANDLERS.map((id) => posted(`handler:${id}`))).toEqual(
    HANDLERS.map((id) => order.models[id].on(asOf).balance),
  );

  const { funds, handlerCredits } = await app.read((ctx) => app.get(Funds).report(ctx, ORDER, asOf));
  expect(funds.map(({ balance }) => toCents(balance))).toEqual(funds.map(({ fund }) => -posted(`fund:${fund}`)));
  expect(funds.reduce((total, { cash }) => total + toCents(cash), toCents(handlerCredits))).toBe(posted('bank'));
}

async function liveThrough(month) {
  const { toFund, fromFund } = dueDates(ORDER, month);
  await closeMonth(month);

  app.setToday(toFund);
  const followUps = [];
  for (const handlerId of HANDLERS) followUps.push(await payBill(handlerId, month));

  app.setToday(fromFund);
  if ((await order.payOut(fromFund)).reduction !== '0.00') seen.add('reduction');

  const weekLater = dayAfter(toFund, 7);
  app.setToday(weekLater);
  await postCharges();
  for (const followUp of followUps) await followUp?.(weekLater);
  if (month === LATE_REPORT.month) await fileLate(month, weekLater);
  else if (random(3) === 0) await audit(month, weekLater);
  await order.payOut(weekLater);
  await postCharges();

  await expectModelledAccounts(weekLater);
  await expectSoundLedger(weekLater);
}

beforeAll(async () => {
  app = await startApp();
  order = new SimulatedOrder(app);
  await order.open(MONTHS[0]);
  await order.poolPlants(FOUNDERS, MONTHS[0]);
});

describe('24 months of late, partial and missing payments, revisions and a default', () => {
  it('keep the ledger balanced and every account equal to its model', async () => {
    for (const month of MONTHS) await liveThrough(month);
    expect([...seen].sort()).toEqual([...HABITS, 'exclusion', 'reduction', 'revision'].sort());
  }, 240_000);

  it('give the modelled accounts on days past and to come', async () => {
    for (const months of [7, 9, 15, 36])
      await expectModelledAccounts(`${addMonths(MONTHS[0], months)}-${10 + random(18)}`);
  });

  it('pass verify', async () => {
    const { revisions, findings } = await app.read((ctx) => app.get(Verifier).verify(ctx));
    expect(revisions).toBeGreaterThan(MONTHS.length);
    expect(findings).toEqual([]);
  });
});
