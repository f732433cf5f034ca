import {
  blocking,
  formatCount,
  formatDate,
  formatFigure,
  sortedGroups,
  warning,
  type Finding,
} from '@milkpool/figures';
import type { CreditKind } from '../../month/book';
import { missingDifferential } from '../../value/price-map';
import type { RejectedClaim } from '../credits-types';
import { Distances, missingDistance } from '../distances';
import type { FundRules } from '../rules';
import { covers } from './claims';
import { fundDates } from './fund-terms';
import type { FundFiling, Load } from './loads';
import { offsettingTransfers } from './same-day';
import { pooledMostOfSpring, springShipments } from './spring';

// Whether everything is known that the eligible loads are priced on.

type Check = (rules: FundRules, loads: readonly Load[], filing: FundFiling) => Finding[];

function firstOfEach(loads: readonly Load[], keyOf: (load: Load) => string): Load[] {
  return sortedGroups(loads, keyOf).map(([, [first]]) => first);
}

function at({ source, filerId }: Load, column = 'credit'): Partial<Finding> {
  return { ...source, column, handlerId: filerId };
}

const checkCounties: Check = (_rules, loads, { facts, directory }) =>
  firstOfEach(loads, (load) => load.countyFips ?? `${load.from}\t${load.producerId ?? load.origin}`).flatMap((load) => {
    const { countyFips, producerId, origin } = load;
    if (countyFips !== null) {
      const known = countyFips in facts.differentials;
      return known
        ? []
        : [{ ...missingDifferential(countyFips, facts.month, 'from which a credit is claimed'), ...at(load) }];
    }
    // One that is not in the registry at all has a finding of its own.
    const registered = producerId === null ? directory.plants.get(origin) : directory.producers.get(producerId);
    const who = producerId === null ? `Plant ${origin}` : `Producer ${producerId}`;
    const message = `${who} has no county, and a credit is claimed on its milk. Give it a county_fips.`;
    return registered ? [blocking('missing-county', message, { ...registered.source, column: 'county_fips' })] : [];
  });

const checkDistances: Check = ({ cites }, loads, { facts }) => {
  const distances = new Distances(facts.filed.distances);
  const unmeasured = loads.filter((load) => load.origin !== '' && !distances.find(load));
  return firstOfEach(unmeasured, ({ plantId, origin }) => `${plantId}\t${origin}`).map((load) =>
    missingDistance(load, load.from === 'farm' ? cites.farmCredit : cites.plantCredit, at(load)),
  );
};

const checkDates: Check = (rules, loads, filing) => {
  const transfers = offsettingTransfers(rules, filing);
  const receivers = new Set(loads.map(({ plantId }) => plantId));
  const shippers = new Set(transfers.map(({ reportId }) => reportId));
  const remedy = `so the same-day reduction of ${rules.cites.sameDay} passes it over. Give it a date, with one line for each day.`;
  const sent = transfers
    .filter(({ date, reportId }) => date === null && receivers.has(reportId))
    .map(({ source, reportId }) => {
      const place = {
        ...source,
        column: 'date',
        reportId,
        handlerId: filing.directory.plant(reportId).handlerId ?? undefined,
      };
      return warning('credit-undated', `This bulk transfer has no date, ${remedy}`, place);
    });
  const received = loads
    .filter(({ date, plantId }) => date === null && shippers.has(plantId))
    .map((load) => warning('credit-undated', `This receipt has no date, ${remedy}`, at(load, 'date')));
  return [...sent, ...received];
};

const checkLateRequests: Check = (rules, loads, { facts }) => {
  const late = loads.filter(({ source }) => facts.carried.credits.lateSubmissionIds.includes(source.submissionId));
  const lastDay = formatDate(fundDates(rules, facts.month).adjustedRequests);
  const message =
    `This request was filed after ${lastDay}, the last day for adjusted requests (${rules.cites.reproration}). ` +
    'Accept it only as a correction that an audit bears out.';
  return firstOfEach(late, ({ source }) => source.file).map((load) =>
    warning('credit-request-late', message, at(load)),
  );
};

/** The book shows pickups, not the days between them, and nothing at all of a spring that it does not hold. */
const checkSpring: Check = (rules, loads, { facts }) => {
  if (rules.kind !== 'transportation') return [];
  const entered = new Set(facts.filed.credits.springShipments.map(({ producerId }) => producerId));
  const springs = springShipments(facts);
  const inDoubt = (producerId: string): boolean => {
    if (entered.has(producerId)) return false;
    const farm = springs.get(producerId);
    return farm ? pooledMostOfSpring(farm, rules, facts) : facts.carried.credits.springShipments === null;
  };
  const producerIds = [...new Set(loads.flatMap(({ producerId }) => producerId ?? []))].filter(inDoubt).sort();
  if (producerIds.length === 0) return [];
  const message =
    `The book does not prove that ${formatCount(producerIds.length, 'farm')} stayed within the March to May limits of ` +
    `${rules.spring.cite}, and the claims are allowed. Enter ${producerIds.join(', ')} in the spring_shipments table.`;
  return [warning('spring-unproven', message)];
};

const checkDisallowances: Check = ({ kind }, loads, { facts }) => {
  if (kind !== 'delivery') return [];
  const message = 'This disallowance matches no claim of the month. Check its handler, plant and origin.';
  return facts.filed.credits.disallowances
    .filter((disallowance) => !loads.some((load) => covers(disallowance, { ...load, handlerId: load.claimantId })))
    .map(({ source }) => warning('disallowance-unmatched', message, source));
};

export function reviewLoads(rules: FundRules, loads: readonly Load[], filing: FundFiling): Finding[] {
  const checks = [checkCounties, checkDistances, checkDates, checkLateRequests, checkSpring, checkDisallowances];
  return checks.flatMap((check) => check(rules, loads, filing));
}

export function rejectionWarning(
  kind: CreditKind,
  { handlerId, plantId, pounds, reason, source }: RejectedClaim,
): Finding {
  const message = `The ${kind} credit claimed on ${formatFigure(pounds)} lb at ${plantId} earns nothing. ${reason}`;
  return warning('credit-ineligible', message, { ...source, column: 'credit', handlerId });
}
