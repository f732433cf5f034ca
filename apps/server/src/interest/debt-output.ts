import { moneyColumn, print, printSteps, printTable } from '../cli';
import type { DebtDetail, DebtSummary } from './debts.service';

export function printDebts(debts: readonly DebtSummary[]): void {
  printTable(debts, [
    { heading: 'Debt', value: (debt) => debt.debtId },
    { heading: 'Handler', value: (debt) => debt.handlerId },
    { heading: 'Direction', value: (debt) => debt.direction },
    { heading: 'Regime', value: (debt) => debt.regime },
    { heading: 'Due', value: (debt) => debt.due },
    moneyColumn('Principal', (debt) => debt.principal),
    moneyColumn('Charges', ({ standing }) => standing?.charges),
    moneyColumn('Waived', ({ standing }) => standing?.waived),
    moneyColumn('Paid', ({ standing }) => standing?.paid),
    moneyColumn('Balance', ({ standing }) => standing?.balance),
  ]);
}

export function printDebt(debt: DebtDetail): void {
  print(`${debt.description}, ${debt.handlerName}, as of ${debt.asOf}\n`);
  printDebts([debt]);
  if (debt.steps.length === 0) return;
  print();
  printSteps(debt.steps);
}
