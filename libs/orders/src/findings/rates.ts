import { blocking, dec, formatDollars, warning, type Exact, type Finding } from '@milkpool/figures';
import { missingSetting } from '../month/refuse';
import { halfOf } from '../pool/fund-addition';
import { missingDifferential } from '../value/price-map';
import type { Filing } from './filing';

// Whether staff have entered every rate and balance that the month needs, within the order's limits.

export function checkRates({ facts, directory, reports }: Filing): Finding[] {
  const { rules, filed, carried } = facts;
  const capped = (name: string, cap: Exact, cite: string, need: string | false): Finding[] => {
    const rate = filed.settings[name];
    if (rate === undefined) return need ? [missingSetting(facts, name, need)] : [];
    const message = `The ${name} of ${rate} is above the ${cap} dollars per hundredweight that ${cite} allows. Lower it in the settings table.`;
    return dec(rate).gt(cap) ? [blocking('rate-above-cap', message)] : [];
  };
  const anyNonMember = reports.some((report) =>
    report.producers.some(({ producerId }) => {
      const producer = directory.producers.get(producerId);
      return producer?.cooperativeId === null && producer.ownFarmOf !== report.handlerId;
    }),
  );
  const findings = [
    ...capped('admin_rate', rules.adminRateCap, rules.cites.adminAssessment, 'every report is assessed at it'),
    ...capped(
      'marketing_service_rate',
      rules.marketingServiceRateCap,
      rules.cites.marketingService,
      anyNonMember && 'producers outside a cooperative pay it',
    ),
  ];
  if (
    rules.partialBase === 'uniform_price' &&
    (carried.uniformPrice ?? filed.settings['previous_uniform_price']) === undefined
  ) {
    findings.push(
      missingSetting(
        facts,
        'previous_uniform_price',
        'the partial payments rest on it, and the month before is not closed here',
      ),
    );
  }
  return findings;
}

export function checkFund({ facts }: Filing): Finding[] {
  const balance = facts.carried.fundBalance;
  if (facts.announced) return [];
  if (balance === null) {
    return [
      missingSetting(facts, 'fund_balance', "an order's first month needs the unobligated balance, even if it is 0"),
    ];
  }
  const addition = facts.filed.settings['fund_addition'];
  const cite = facts.rules.cites.pool.fundAddition;
  if (addition !== undefined && dec(addition).lt(halfOf(balance))) {
    const message =
      `The fund_addition of ${formatDollars(addition)} is less than half the unobligated balance of ` +
      `${formatDollars(balance)} (${cite}). Raise it to ${formatDollars(halfOf(balance))}, or remove it.`;
    return [blocking('fund-addition-too-low', message)];
  }
  if (dec(addition ?? 0).gt(balance)) {
    const message = `The unobligated balance is ${formatDollars(balance)}, and the pool takes ${formatDollars(addition ?? halfOf(balance))} of it. Check both.`;
    return [warning('fund-overdrawn', message)];
  }
  return [];
}

export function checkDifferentials({ facts, directory, reports }: Filing): Finding[] {
  const { month, rules, differentials } = facts;
  const plantIds = new Set(
    reports.flatMap(({ plantId, milk }) => [plantId ?? [], milk.map(({ delivery }) => delivery.plantId)].flat()),
  );
  const plants = [...plantIds].sort().flatMap((plantId) => directory.plants.get(plantId) ?? []);
  const findings = plants.flatMap(({ plantId, countyFips, source }) => {
    const place = { ...source, column: 'county_fips' };
    if (countyFips === null) {
      return [
        blocking(
          'missing-county',
          `Plant ${plantId} has no county to price its milk at. Give it a county_fips.`,
          place,
        ),
      ];
    }
    return countyFips in differentials
      ? []
      : [{ ...missingDifferential(countyFips, month, `where plant ${plantId} is`), ...place }];
  });
  if (rules.baseCountyFips in differentials) return findings;
  return [missingDifferential(rules.baseCountyFips, month, `the base zone of order ${rules.order}`), ...findings];
}
