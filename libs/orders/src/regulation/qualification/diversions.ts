import { dec, percentOf, present, roundUp, sortedGroups, type NonEmpty } from '@milkpool/figures';
import type { QualificationTest } from '../regulation-types';
import { poundsWhere, unitOrPlant, type Flow, type Pooling } from './flows';
import { atLeast, failure, lb, outcomeOf, shareOf, waived, type Subject } from './outcomes';
import { suppliedLb } from './pool-plants';

// § .13: how much milk a handler may divert to nonpool plants, and where.

const isDiverted = ({ toPoolPlant }: Flow): boolean => !toPoolPlant;

export function asHandler(handlerId: string): Subject {
  return { subject: handlerId, reportId: null, handlerId };
}

function testLimit({ standards }: Pooling, subject: Subject, flows: Flow[], paragraph: string): QualificationTest {
  const { ofReceipts, without } = standards.record.diversion_pct;
  const found = present(standards.find('diversion_pct', subject.handlerId), 'the diversion limit');
  const standard = { ...found, cite: standards.cite(paragraph) };
  if (standard.value === null) return waived(standard, subject);

  const divertedLb = poundsWhere(flows, isDiverted);
  const receivedLb = poundsWhere(flows, (flow) => {
    if (without === 'transportation_credits' && flow.hasTransportationCredit) return false;
    return flow.toPoolPlant && (without !== 'diversions_to_pool_plants' || flow.plantId === flow.reportId);
  });
  const baseLb = ofReceipts ? receivedLb : receivedLb.plus(divertedLb);
  const beyondLb = divertedLb.minus(percentOf(standard.value, baseLb));
  const base = ofReceipts ? 'received at pool plants' : 'pooled';
  const figures = `${subject.subject} diverted ${shareOf(divertedLb, baseLb)} ${base}; the most is ${standard.value}%`;
  if (beyondLb.lte(0)) return outcomeOf(standard, subject, 'met', `${figures}.`);

  // Where diverted milk is in the base, each pound taken out of the pool shrinks the base too.
  const excessLb = ofReceipts ? beyondLb : beyondLb.times(100).div(dec(100).minus(standard.value));
  return failure(standard, subject, excessLb, `${figures}, so ${lb(roundUp(excessLb, 0))} must leave the pool.`);
}

/** A cooperative has one limit. In some orders a proprietary handler has one for each plant or unit. */
function testLimits(pooling: Pooling, handlerId: string, flows: Flow[]): QualificationTest[] {
  const { directory, standards, facts } = pooling;
  const { cite, plantCite, distributingOnly } = standards.record.diversion_pct;
  if (plantCite === undefined || directory.isCooperative(handlerId)) {
    return [testLimit(pooling, asHandler(handlerId), flows, cite)];
  }
  const byPlant = sortedGroups(flows, (flow) => unitOrPlant(facts, flow.toPoolPlant ? flow.plantId : flow.reportId));
  return byPlant.flatMap(([subject, own]) => {
    const reportId = own.find(isDiverted)?.reportId;
    if (reportId === undefined || (distributingOnly && directory.kindOf(reportId) !== 'distributing')) return [];
    return [testLimit(pooling, { subject, reportId, handlerId }, own, plantCite)];
  });
}

function testArea({ directory, standards }: Pooling, handlerId: string, flows: Flow[]): QualificationTest[] {
  const [rule, standard] = [standards.record.diversion_area, standards.find('diversion_area', handlerId)];
  if (!rule || !standard) return [];
  const subject = asHandler(handlerId);
  if (standard.value === null) return [waived(standard, subject)];
  const outside = flows.filter(isDiverted).filter(({ plantId }) => {
    const { countyFips } = directory.plant(plantId);
    return countyFips !== null && !rule.fips.some((code) => countyFips.startsWith(code));
  });
  if (outside.length === 0) return [outcomeOf(standard, subject, 'met', `${handlerId} diverted within ${rule.value}.`)];
  const plantIds = sortedGroups(outside, ({ plantId }) => plantId).map(([plantId]) => plantId);
  const detail = `${handlerId} diverted ${lb(poundsWhere(outside))} to ${plantIds.join(', ')}, outside ${rule.value}.`;
  return [failure(standard, subject, poundsWhere(outside), detail)];
}

function testDeliveries(pooling: Pooling, handlerId: string, flows: Flow[]): QualificationTest[] {
  const { directory, standards } = pooling;
  const [rule, standard] = [standards.record.delivery_pct, standards.find('delivery_pct', handlerId)];
  if (!rule || !standard || (rule.cooperativesOnly && !directory.isCooperative(handlerId))) return [];
  const deliveredLb = poundsWhere(
    flows,
    ({ toDistributingPlant, plantId }) =>
      toDistributingPlant || (rule.alsoTo ?? []).some((kind) => kind === directory.kindOf(plantId)),
  ).plus(suppliedLb(pooling, handlerId));
  const did = (share: string): string => `delivered ${share} to distributing plants`;
  return [atLeast(standard, asHandler(handlerId), [deliveredLb, poundsWhere(flows)], did)];
}

export function flowsByHandler({ flows }: Pooling): [handlerId: string, flows: NonEmpty<Flow>][] {
  return sortedGroups(flows, ({ handlerId }) => handlerId);
}

export function testDiversions(pooling: Pooling): QualificationTest[] {
  return flowsByHandler(pooling)
    .filter(([, flows]) => flows.some(isDiverted))
    .flatMap(([handlerId, flows]) =>
      [testLimits, testArea, testDeliveries].flatMap((test) => test(pooling, handlerId, flows)),
    );
}
