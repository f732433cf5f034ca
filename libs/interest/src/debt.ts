import { formatMoney, min, money, sortBy, sumBy, type Exact, type IsoDate, type Step } from '@milkpool/figures';
import { Account, PARTS, type Application, type Assessment, type Part } from './account';
import { CHARGE_LABELS, CHARGES, type Charge } from './period';

export const REGIMES = ['prompt-payment', 'usda-debt', 'ccc-debt', 'ccc-guarantee', 'cbp-bill'] as const;
export type RegimeName = (typeof REGIMES)[number];

export interface DatedAmount {
  date: IsoDate;
  amount: Exact;
}

/** Without an amount it forgives every charge made so far. It does not stop more from accruing. */
export interface Waiver {
  date: IsoDate;
  amount?: Exact;
  reason: string;
}

/** A repayment agreement that replaces one in default. Without a rate it takes the rate in force on its day. */
export interface NewAgreement {
  date: IsoDate;
  ratePct?: Exact;
}

/** What a debt has under every regime. */
export interface DebtTerms {
  principal: Exact;
  payments?: DatedAmount[];
  waivers?: Waiver[];
}

/** Brings a charge up to a date. It remembers how far it has come, so it serves one replay. */
export type Accrual = (account: Account, through: IsoDate) => void;

export interface DebtEvent {
  date: IsoDate;
  happen: (account: Account) => void;
}

/** One regime's rules, bound to one debt. */
export interface Regime {
  name: RegimeName;
  accruals: Accrual[];
  paymentOrder: readonly Part[];
  paymentCite: string;
  /** Where the regime has a paragraph on waivers. */
  waiverCite?: string;
  /** What else changes the debt. On their day they come after the payments. */
  events?: DebtEvent[];
}

/** A debt as it stands at the end of a day. `balance` is what would settle it on that day. */
export interface DebtStatement {
  regime: RegimeName;
  asOf: IsoDate;
  principal: Exact;
  /** All that was ever charged, paid or not. */
  charged: Record<Charge, Exact>;
  totalCharged: Exact;
  paid: Exact;
  waived: Exact;
  owed: Record<Part, Exact>;
  /** Negative when it was overpaid. */
  balance: Exact;
  assessments: Assessment[];
  applications: Application[];
  steps: Step[];
}

/** Replays a debt through a day. Charges are brought up to date, and rounded, at each event and at the end. */
export function replay(regime: Regime, terms: DebtTerms, asOf: IsoDate): DebtStatement {
  const account = new Account(terms.principal);
  const accrueThrough = (date: IsoDate): void => regime.accruals.forEach((accrue) => accrue(account, date));
  const events = [
    ...(terms.waivers ?? []).map((waiver) => waiverEvent(regime, waiver)),
    ...(terms.payments ?? []).map((payment) => paymentEvent(regime, payment)),
    ...(regime.events ?? []),
  ];
  for (const event of sortBy(events, ({ date }) => date)) {
    if (event.date > asOf) break;
    accrueThrough(event.date);
    event.happen(account);
  }
  accrueThrough(asOf);

  return {
    regime: regime.name,
    asOf,
    principal: money(terms.principal),
    charged: amountsBy(CHARGES, (charge) => money(account.charged(charge))),
    totalCharged: money(account.charged()),
    paid: money(account.applied('payment')),
    waived: money(account.applied('waiver')),
    owed: amountsBy(PARTS, (part) => money(account.owed(part))),
    balance: money(account.balance.minus(sumBy(account.applications, ({ excess }) => excess))),
    assessments: account.assessments,
    applications: account.applications,
    steps: account.steps,
  };
}

function amountsBy<Key extends string>(keys: readonly Key[], amountOf: (key: Key) => Exact): Record<Key, Exact> {
  return Object.fromEntries(keys.map((key) => [key, amountOf(key)])) as Record<Key, Exact>;
}

function paymentEvent(regime: Regime, { date, amount }: DatedAmount): DebtEvent {
  return {
    date,
    happen(account): void {
      const application = account.apply('payment', date, amount, regime.paymentOrder);
      account.steps.push(applicationStep(`Payment on ${date}`, regime, application));
    },
  };
}

/** A waived charge that a payment has already covered frees that payment for the principal. */
function waiverEvent(regime: Regime, { date, amount, reason }: Waiver): DebtEvent {
  return {
    date,
    happen(account): void {
      const waivable = account.charged().minus(account.applied('waiver'));
      const application = account.apply('waiver', date, min(waivable, amount ?? waivable), regime.paymentOrder);
      account.steps.push(applicationStep(`Waived on ${date}: ${reason}`, regime, application));
    },
  };
}

function applicationStep(label: string, regime: Regime, { kind, amount, to, excess }: Application): Step {
  const shares = regime.paymentOrder.flatMap((part) => {
    const name = part === 'principal' ? part : CHARGE_LABELS[part].toLowerCase();
    return to[part] ? [`${formatMoney(to[part])} to ${name}`] : [];
  });
  if (excess !== money(0)) shares.push(`${formatMoney(excess)} overpaid`);
  const cite = (kind === 'waiver' ? regime.waiverCite : undefined) ?? regime.paymentCite;
  return { label, cite, working: shares.join(', '), value: amount };
}
