import { groupBy, warning, type Finding, type Month } from '@milkpool/figures';
import type { Filing } from '../../findings/filing';
import type { Delivery, ReportLine } from '../../month/book';
import type { Directory } from '../../month/directory';
import type { OrderNumber } from '../../rules/order-rules';
import type { QualificationFacts, QualificationTest } from '../regulation-types';
import { testDiversions } from './diversions';
import { flowsOf } from './flows';
import { testPoolPlants } from './pool-plants';
import { testRepooling } from './repooling';
import { Standards } from './standards';
import { testTouchBase } from './touch-base';

export interface PoolingMonth {
  order: OrderNumber;
  month: Month;
  directory: Directory;
  deliveries: readonly Delivery[];
  reportLines: readonly ReportLine[];
  facts: QualificationFacts;
}

/** Applies §§ .7 and .13 to a month. No outcome changes a figure. */
export function qualify({ order, reportLines, ...rest }: PoolingMonth): QualificationTest[] {
  const pooling = {
    ...rest,
    standards: new Standards(order, rest.month, rest.facts.overrides),
    flows: flowsOf(rest.deliveries, rest.directory),
    linesOf: groupBy(reportLines, ({ reportId }) => reportId),
  };
  return [testPoolPlants, testTouchBase, testDiversions, testRepooling].flatMap((test) => test(pooling));
}

function warningOf({ standard, title, cite, detail, reportId, handlerId }: QualificationTest): Finding {
  const remedy = cite.includes('.7(')
    ? 'It stays a pool plant unless staff change the registry.'
    : 'The milk stays in the pool unless it is marked as not pooled.';
  const place = { ...(reportId && { reportId }), ...(handlerId && { handlerId }) };
  return warning(`pooling-${standard.replaceAll('_', '-')}`, `${title}, ${cite}: ${detail} ${remedy}`, place);
}

export function qualificationWarnings({ facts, directory }: Filing): Finding[] {
  const { deliveries, reportLines } = facts.filed;
  const month = { order: facts.rules.order, month: facts.month, directory, deliveries, reportLines };
  return qualify({ ...month, facts: facts.carried.qualification })
    .filter(({ outcome }) => outcome === 'failed')
    .map(warningOf);
}
