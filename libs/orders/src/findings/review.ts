import { blocks, type Finding } from '@milkpool/figures';
import { reviewCredits } from '../credits';
import { Directory } from '../month/directory';
import type { MonthFacts } from '../month/month-input';
import { gatherReports } from '../month/reports';
import { reviewRegulation } from '../regulation';
import { checkDiversions, checkTransfers } from './agreement';
import type { Check, Filing } from './filing';
import { checkLabTests, checkLastShipped } from './lab-tests';
import { checkDifferentials, checkFund, checkRates } from './rates';
import { checkDeductions, checkDeliveries, checkOtherPlants, checkRegistry, checkReportIds } from './references';
import { checkOpeningInventory, checkReportLines } from './report-lines';

const CHECKS: Check[] = [
  checkRegistry,
  checkReportIds,
  checkDeliveries,
  checkOtherPlants,
  checkReportLines,
  checkTransfers,
  checkDiversions,
  checkDeductions,
  checkLabTests,
  checkLastShipped,
  checkOpeningInventory,
  checkRates,
  checkFund,
  checkDifferentials,
  reviewCredits,
  reviewRegulation,
];

export function filingOf(facts: MonthFacts): Filing {
  const directory = new Directory(facts.filed, facts.rules.order);
  return { facts, directory, reports: gatherReports(facts, directory) };
}

export function blockingFirst(findings: readonly Finding[]): Finding[] {
  return [...findings.filter(blocks), ...findings.filter((finding) => !blocks(finding))];
}

/** Everything that can be said of a month before its prices are needed. */
export function review(filing: Filing): Finding[] {
  return blockingFirst([...CHECKS.flatMap((check) => check(filing)), ...filing.facts.rowWarnings]);
}
