import { formatMoney } from '@milkpool/figures';
import { print, printTable } from '../cli';
import type { DebtDetail, DebtSummary } from './debts.service';
import { printSteps } from './print-steps';

export function printDebts(debts: readonly DebtSummary[]): void {
  printTable(debts, [
    { heading: 'Debt', value: (debt) => debt.debtId },
    { heading: 'Handler', value: (debt) => debt.handlerId },
    { heading: 'Direction', value: (debt) => debt.direction },
    { heading: 'Regime', value: (debt) => debt.regime },
    { heading: 'Due', value: (debt) => debt.due },
    { heading: 'Principal', value: (debt) => formatMoney(debt.principal), align: 'right' },
    { heading: 'Charges', value: ({ standing }) => standing && formatMoney(standing.charges), align: 'right' },
    { heading: 'Waived', value: ({ standing }) => standing && formatMoney(standing.waived), align: 'right' },
    { heading: 'Paid', value: ({ standing }) => standing && formatMoney(standing.paid), align: 'right' },
    { heading: 'Balance', value: ({ standing }) => standing && formatMoney(standing.balance), align: 'right' },
  ]);
}

export function printDebt(debt: DebtDetail): void {
  print(`${debt.description}, ${debt.handlerName}, as of ${debt.asOf}\n`);
  printDebts([debt]);
  if (debt.steps.length === 0) return;
  print();
  printSteps(debt.steps);
}
