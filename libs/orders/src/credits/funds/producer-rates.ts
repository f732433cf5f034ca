import { exact, indexBy, sortedGroups, type Exact } from '@milkpool/figures';
import type { Delivery } from '../../month/book';
import type { Directory } from '../../month/directory';
import { reportIdOf } from '../../month/reports';
import { currentFips } from '../../prices/counties';
import type { CreditClaim, ProducerCreditRate } from '../credits-types';
import type { Haul } from '../distances';
import type { DeliveryFundRules } from '../rules';
import { fundHaulRate, mileageRateOf } from './claims';
import { CREDIT_FUNDS } from './fund-terms';
import type { FundFiling } from './loads';

type NonMemberHaul = Haul & { reportId: string; producerId: string };

/** The way from each farm outside a cooperative to each distributing plant that received its milk. */
export function nonMemberHauls(deliveries: readonly Delivery[], directory: Directory): NonMemberHaul[] {
  const hauls = deliveries.flatMap((delivery): NonMemberHaul[] => {
    const { producerId, plantId, pooled } = delivery;
    const producer = directory.producers.get(producerId);
    if (!pooled || directory.kindOf(plantId) !== 'distributing' || producer?.cooperativeId !== null) return [];
    const origin = currentFips(producer.countyFips ?? '');
    return [{ reportId: reportIdOf(delivery, directory), producerId, from: 'farm', origin, plantId }];
  });
  const alike = sortedGroups(hauls, ({ reportId, producerId, plantId }) => [reportId, producerId, plantId].join('\t'));
  return alike.map(([, [haul]]) => haul);
}

/** § .84(d)(5): what the handler is entitled to claim. A proration or a disallowance does not show in it. */
export function producerRates(
  rules: DeliveryFundRules,
  claims: readonly CreditClaim[],
  filing: FundFiling,
): ProducerCreditRate[] {
  const { facts, directory } = filing;
  const fromFarms = claims.filter(({ from }) => from === 'farm');
  const claimed = indexBy(fromFarms, ({ origin, plantId }) => `${origin}\t${plantId}`);
  const announced = mileageRateOf(facts) !== null && CREDIT_FUNDS.delivery.milesSetting in facts.filed.settings;
  const unclaimed = indexBy(
    facts.carried.credits.unclaimedHauls,
    ({ countyFips, plantId }) => `${countyFips}\t${plantId}`,
  );

  const unclaimedRate = (key: string): Exact | null => {
    const haul = unclaimed.get(key);
    return haul && announced ? exact(fundHaulRate(rules, { ...haul, from: 'farm' }, filing).perCwt, 2) : null;
  };
  return nonMemberHauls(facts.filed.deliveries, directory).map(({ reportId, producerId, origin, plantId }) => {
    const key = `${origin}\t${plantId}`;
    return { reportId, producerId, plantId, ratePerCwt: claimed.get(key)?.line.rate ?? unclaimedRate(key) };
  });
}
