import { present, Refusal, type IsoDate } from '@milkpool/figures';
import {
  cbpBill,
  cccDebt,
  cccGuarantee,
  promptPayment,
  usdaDebt,
  type DatedAmount,
  type DebtStatement,
  type Rates,
} from '@milkpool/interest';
import { withoutNulls } from '@milkpool/tables';
import type { DebtEventKind, DebtEventRow, DebtRow } from './tables';

/** A debt's row, with all that has happened to it. */
export interface BookedDebt extends DebtRow {
  events: DebtEventRow[];
}

/** The day on which it enters the handler's account, which is never after its first event. */
export function enteredOn({ date, due, events }: BookedDebt): IsoDate {
  return events.reduce((first, event) => (event.date < first ? event.date : first), date ?? due);
}

export function statementOf(debt: BookedDebt, asOf: IsoDate, rates: Rates): DebtStatement {
  try {
    return replayUnderRegime(debt, asOf, rates);
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(`Order ${debt.order}, debt ${debt.debtId}: ${error.message}`) : error;
  }
}

function replayUnderRegime({ events, ...debt }: BookedDebt, asOf: IsoDate, rates: Rates): DebtStatement {
  const ofKind = (kind: DebtEventKind): DebtEventRow[] => events.filter(({ event }) => event === kind);
  const dated = ({ date, amount }: DebtEventRow): DatedAmount => ({ date, amount: present(amount, 'an amount') });
  const terms = {
    ...withoutNulls(debt),
    principal: debt.amount,
    payments: ofKind('payment').map(dated),
    costs: ofKind('cost').map(dated),
    waivers: ofKind('waiver').map((row) => ({ ...withoutNulls(row), reason: present(row.reason, 'a reason') })),
    newAgreements: ofKind('agreement').map(withoutNulls),
    disputes: ofKind('dispute').map((row) => ({ ...withoutNulls(row), from: row.date })),
  };
  switch (debt.regime) {
    case 'prompt-payment':
      return promptPayment(terms, asOf, rates);
    case 'usda-debt':
      return usdaDebt({ ...terms, delinquent: debt.due }, asOf, rates);
    case 'ccc-debt':
      return cccDebt({ ...terms, delinquent: debt.due }, asOf, rates);
    case 'ccc-guarantee':
      return cccGuarantee({ ...terms, claimReceived: debt.due }, asOf, rates);
    case 'cbp-bill':
      return cbpBill({ ...terms, billed: debt.due }, asOf, rates);
  }
}
