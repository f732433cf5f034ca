import { dec, max, percentOf, roundUp } from '@milkpool/figures';
import type { QualificationTest } from '../regulation-types';
import { asHandler, flowsByHandler } from './diversions';
import { poundsWhere, type Pooling } from './flows';
import { failure, lb, outcomeOf, waived } from './outcomes';

/** § .13(f): milk that left the pool may come back only a part at a time. */
export function testRepooling(pooling: Pooling): QualificationTest[] {
  const { standards, facts } = pooling;
  return flowsByHandler(pooling).flatMap(([handlerId, flows]) => {
    const [rule, standard] = [standards.record.repooling_pct, standards.find('repooling_pct', handlerId)];
    const subject = asHandler(handlerId);
    if (!rule || !standard) return [];
    if (standard.value === null) return waived(standard, subject);
    if (!facts.monthBefore) return outcomeOf(standard, subject, 'not_tested', 'The month before is not in the book.');

    const before = facts.monthBefore.handlers.find((each) => each.handlerId === handlerId);
    const beforeLb = dec(before?.pooledLb ?? 0);
    const distributingLb = poundsWhere(flows, ({ toDistributingPlant }) => toDistributingPlant);
    const sparedLb =
      rule.spares === 'all' ? distributingLb : max(0, distributingLb.minus(before?.toDistributingLb ?? 0));
    const [pooledLb, capLb] = [poundsWhere(flows), percentOf(standard.value, beforeLb).plus(sparedLb)];
    const figures =
      `${handlerId} pooled ${lb(pooledLb)}; its cap is ${lb(capLb)}, which is ${standard.value}% of last month's ` +
      `${lb(beforeLb)} plus ${lb(sparedLb)} at pool distributing plants`;
    if (pooledLb.lte(capLb)) return outcomeOf(standard, subject, 'met', `${figures}.`);
    const excessLb = roundUp(pooledLb.minus(capLb), 0);
    return failure(
      standard,
      subject,
      excessLb,
      `${figures}. It is ${lb(excessLb)} over, unless that came from another order.`,
    );
  });
}
