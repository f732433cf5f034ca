import { amountLine, blocking, cwt, dec, line, present, totalOf, type Exact, type Line } from '@milkpool/figures';
import { allocationTable } from '../../classification/allocation-table';
import type { ClassifiedReport } from '../../classification/classify-report';
import { byPart, lesser, notBelowZero, PARTS, productLb, proRata, totalLb } from '../../classification/pounds';
import type { ByPart } from '../../classification/pounds';
import type { Market } from '../../month/market';
import type { Pool } from '../../month/month-result';
import { refuse } from '../../month/refuse';
import { componentLine } from '../../value/class-value';
import { valueReport } from '../../value/handler-value';
import type { PlantElection } from '../regulation-types';
import { classifyAsPoolPlant } from './as-pool-plant';
import { uniformPriceAt, type Payment } from './payment';
import type { PlantMonth } from './plant-month';

interface Class1Transfers {
  id: 'pool' | 'otherOrder';
  lb: ByPart<bigint>;
}

/** Class I transfers to regulated plants, beyond the Class I milk that came from regulated plants. */
function transfersOfOwnMilk({ directory }: Market, classified: ClassifiedReport): Class1Transfers[] {
  const { shipments, transfersIn, parts } = classified;
  const sentTo = (isReceiver: (plantId: string) => boolean): ByPart<bigint> => {
    const sent = shipments.filter(({ plantId }) => isReceiver(plantId));
    return byPart((part) => totalLb(sent, ({ classes }) => classes[part][1]));
  };
  const sent: Class1Transfers[] = [
    { id: 'pool', lb: sentTo((plantId) => directory.isPoolPlant(plantId)) },
    { id: 'otherOrder', lb: sentTo((plantId) => directory.kindOf(plantId) === 'other_order') },
  ];
  const shares = byPart((part) => {
    const beyond = totalLb(sent, ({ lb }) => lb[part]) - totalLb(transfersIn, ({ agreed }) => agreed[part][1]);
    return new Map(proRata(lesser(notBelowZero(beyond), parts[part].producer[1]), sent, ({ lb }) => lb[part]));
  });
  return sent
    .map((each) => ({ id: each.id, lb: byPart((part) => shares[part].get(each) ?? 0n) }))
    .filter(({ lb }) => productLb(lb) > 0n);
}

function otherOrderPrice({ otherOrderUniformPrice, reportId, source }: PlantElection): Exact {
  const message =
    `${reportId} sent its own milk to another order's plant as Class I, which § 1000.76(b)(1)(ii) prices at that ` +
    "order's uniform price. Enter it, as it applies at this plant.";
  const place = { ...source, column: 'other_order_uniform_price', reportId };
  return otherOrderUniformPrice ?? refuse(blocking('missing-price', message, place));
}

/** (b)(1)(ii): those transfers come out of the Class I value, and go in at the uniform price. */
function repricedTransfers(market: Market, pool: Pool, classified: ClassifiedReport, election: PlantElection): Line[] {
  const cite = '§ 1000.76(b)(1)(ii)';
  const class1 = market.prices.class1At(election.reportId);
  return transfersOfOwnMilk(market, classified).flatMap(({ id, lb }) => {
    const receivers = id === 'pool' ? 'pool plants' : 'other order plants';
    const takenOut = PARTS.filter((part) => lb[part] > 0n).map((part) =>
      componentLine(part, -lb[part], class1[part], {
        key: `transfers.${id}.${part}`,
        label: `Less Class I ${part} sent to ${receivers}`,
        cite,
      }),
    );
    const rate = id === 'pool' ? uniformPriceAt(market, pool, election.reportId) : otherOrderPrice(election);
    const label = `Class I milk sent to ${receivers}, at the uniform price`;
    return [
      ...takenOut,
      line({ key: `transfers.${id}`, label, cite, quantity: cwt(productLb(lb)), unit: 'cwt', rate }),
    ];
  });
}

/** (b)(1)(iii) and (b)(2) */
function enteredLines(election: PlantElection): Line[] {
  const entered = (key: string, label: string, paragraph: string, sign: 1 | -1, figure: Exact | null): Line[] => {
    const heading = { key, label, cite: `§ 1000.76(b)${paragraph}`, sources: [election.source] };
    return figure === null ? [] : [amountLine({ ...heading, amount: dec(figure).times(sign) })];
  };
  const { supplyPlantValue, grossPayments, supplyPlantPayments, otherFundPayments } = election;
  return [
    ...entered('supplyPlantValue', 'Value of milk at its supply plants', '(1)(iii)', 1, supplyPlantValue),
    ...entered('grossPayments', 'Less gross payments to dairy farmers', '(2)(i)', -1, grossPayments),
    ...entered('supplyPlantPayments', 'Less gross payments by its supply plants', '(2)(ii)', -1, supplyPlantPayments),
    ...entered('otherFundPayments', "Less payments to other orders' funds", '(2)(iii)', -1, otherFundPayments),
  ];
}

/** § 1000.76(b): what a pool plant's milk would be worth, less what was paid for it. The fund never pays the plant. */
export function ownValuePayment(market: Market, pool: Pool, month: PlantMonth): Payment {
  const election = present(month.election, 'the election of option (b)');
  const classified = classifyAsPoolPlant(market, month);
  const lines = [
    ...valueReport(market, classified, []).valueLines,
    ...repricedTransfers(market, pool, classified, election),
    ...enteredLines(election),
  ];
  const net = totalOf(lines);
  if (net.lt(0)) {
    const label = 'Paid beyond the value, which is not refunded';
    lines.push(amountLine({ key: 'overpaid', label, cite: '§ 1000.76(b)', amount: net.neg() }));
  }
  return { steps: [], lines, allocation: allocationTable(classified) };
}
