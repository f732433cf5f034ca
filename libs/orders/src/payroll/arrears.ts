import { dec, max, min, money, monthOf, sortBy, sumBy, type Decimal, type IsoDate } from '@milkpool/figures';
import { replayAccount } from '../accounts';

export interface Remittance {
  date: IsoDate;
  amount: Decimal;
}

/** An amount that was due on a day, with the money that was sent for it. */
export interface Owing {
  due: IsoDate;
  amount: Decimal;
  sent: Remittance[];
}

export interface Arrears {
  unpaid: Decimal;
  /** What came after the due date. */
  late: Decimal;
  /** The day of the last money that went toward it. */
  lastPaidOn: IsoDate | null;
  lateCharge: Decimal;
}

/** Takes up to `wanted` from the remittances, oldest first, and leaves the rest in them. */
function draw(remittances: Remittance[], wanted: Decimal): Remittance[] {
  const drawn: Remittance[] = [];
  let left = wanted;
  for (const remittance of sortBy(remittances, ({ date }) => date)) {
    const amount = min(left, remittance.amount);
    if (amount.lte(0)) continue;
    drawn.push({ date: remittance.date, amount });
    remittance.amount = remittance.amount.minus(amount);
    left = left.minus(amount);
  }
  return drawn;
}

/** § 1000.78, by the rule that the market administrator's own accounts follow. */
function chargesOn({ due, amount }: Owing, paid: readonly Remittance[], through: IsoDate): Decimal {
  const obligation = { id: 1, fund: 'administrative', month: monthOf(due), date: due, due } as const;
  const payments = paid.map(({ date, amount: sum }, id) => ({
    id,
    date,
    amount: money(sum),
    fund: null,
    obligationId: obligation.id,
  }));
  const { charges } = replayAccount({ obligations: [{ ...obligation, amount: money(amount) }], payments }, through);
  return sumBy(charges, (charge) => charge.amount);
}

/**
 * How one supplier's payments for a month stood at the end of a day. Money goes first to the payment that it was sent
 * for, and any excess to the oldest that is short. Charges run until the amount itself is paid in full.
 */
export function arrearsOf<Each extends Owing>(owings: readonly Each[], asOf: IsoDate): (Each & Arrears)[] {
  const funded = owings.map((owing) => {
    const left = owing.sent.filter(({ date }) => date <= asOf).map((remittance) => ({ ...remittance }));
    return { owing, left, own: draw(left, owing.amount) };
  });
  const excess = funded.flatMap(({ left }) => left);

  return funded.map(({ owing, own }) => {
    // An excess that came early pays before money that came late.
    const paid = draw([...own, ...excess], owing.amount);
    excess.push(...own);
    const total = (remittances: Remittance[]): Decimal => sumBy(remittances, ({ amount }) => amount);
    const unpaid = owing.due < asOf ? max(0, owing.amount.minus(total(paid))) : dec(0);
    const late = total(paid.filter(({ date }) => date > owing.due));
    const lastPaidOn = paid.at(-1)?.date ?? null;
    const through = unpaid.gt(0) ? asOf : (lastPaidOn ?? owing.due);
    const lateCharge = unpaid.plus(late).isZero() ? dec(0) : chargesOn(owing, paid, through);
    return { ...owing, unpaid, late, lastPaidOn, lateCharge };
  });
}
