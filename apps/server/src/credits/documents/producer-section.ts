import { note, type Block } from '@milkpool/documents';
import { groupBy } from '@milkpool/figures';
import { fundRules, type ProducerCheck } from '@milkpool/orders';
import type { StoredCredits } from '../month-credits';

/** § .84(d)(5): a producer outside a cooperative is told the credit that may be claimed on its milk. */
export function producerSection({
  order,
  month,
  credits,
  directory,
}: StoredCredits): (check: ProducerCheck) => Block[] {
  const cite = fundRules(order, month, 'delivery')?.cites.producerStatement;
  const rates = credits.funds.flatMap(({ producerRates }) => producerRates);
  const ratesOf = groupBy(rates, ({ reportId, producerId }) => `${reportId}\t${producerId}`);
  return ({ reportId, producerId }) =>
    (ratesOf.get(`${reportId}\t${producerId}`) ?? []).map(({ plantId, ratePerCwt }) => {
      const milk = `your milk received at ${directory.plant(plantId).name}`;
      return note(
        ratePerCwt === null
          ? `No distributing plant delivery credit is paid on ${milk} this month (${cite}).`
          : `The handler may claim a distributing plant delivery credit of $${ratePerCwt} per hundredweight on ${milk} (${cite}).`,
      );
    });
}
