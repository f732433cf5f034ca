import type { Directory } from '../../month/directory';
import type { MonthFacts } from '../../month/month-input';
import { creditRules } from '../rules';

/**
 * Those who deliver to another handler's distributing plant in an order with an assembly credit. A cooperative among
 * them has a report to hold its credit, even if all its milk reached pool plants.
 */
export function assemblers(
  { rules, month, filed }: Pick<MonthFacts, 'rules' | 'month' | 'filed'>,
  directory: Directory,
): Set<string> {
  if (!creditRules(rules.order, month).plantCredits) return new Set();
  const delivered = filed.deliveries.filter(
    ({ handlerId, plantId, divertedFrom, pooled }) =>
      pooled &&
      (divertedFrom ?? plantId) === plantId &&
      directory.kindOf(plantId) === 'distributing' &&
      directory.plant(plantId).handlerId !== handlerId,
  );
  return new Set(delivered.map(({ handlerId }) => handlerId));
}
