import { dec, type Decimal, type IsoDate, type Source } from '@milkpool/figures';
import { formOf } from '../../classification/receipts';
import type { Filing } from '../../findings/filing';
import type { CreditKind, Delivery, ReportLine } from '../../month/book';
import { isProducerMilk } from '../../month/reports';
import { currentFips } from '../../prices/counties';
import type { Haul } from '../distances';

export type FundFiling = Pick<Filing, 'facts' | 'directory'>;

/** Milk marked for a credit: a producer's pickups of one day, or a line of a report. */
export interface Load extends Haul {
  claimantId: string;
  /** The handler that filed the row. */
  filerId: string;
  /** Null for milk from a plant. */
  producerId: string | null;
  /** Where the origin is; null where the registry does not say. */
  countyFips: string | null;
  date: IsoDate | null;
  pounds: Decimal;
  source: Source;
  /** Why no fund would pay on it. */
  fault: string | null;
}

function notAtDistributingPlant(plantId: string, { facts, directory }: FundFiling): string | null {
  if (directory.kindOf(plantId) === 'distributing') return null;
  return `${plantId} is not a pool distributing plant of order ${facts.rules.order}.`;
}

/** § .84(d)(4) and § .82(a)(4): a cooperative that answers for the milk is paid instead of the plant's operator. */
function claimantOf(responsibleId: string | null, receiverId: string, { directory }: FundFiling): string {
  return responsibleId !== null && directory.isCooperative(responsibleId) ? responsibleId : receiverId;
}

function farmLoad(delivery: Delivery, filing: FundFiling): Load {
  const { directory } = filing;
  const { producerId, handlerId, plantId, date, source } = delivery;
  const countyFips = directory.producers.get(producerId)?.countyFips ?? null;
  const fault = isProducerMilk(delivery, directory)
    ? notAtDistributingPlant(plantId, filing)
    : 'It is not producer milk.';
  const receiverId = (fault === null ? directory.plant(plantId).handlerId : null) ?? handlerId;
  return {
    from: 'farm',
    origin: currentFips(countyFips ?? ''),
    plantId,
    claimantId: claimantOf(handlerId, receiverId, filing),
    filerId: handlerId,
    producerId,
    countyFips,
    date,
    pounds: dec(delivery.pounds),
    source,
    fault,
  };
}

function faultOfLine(line: ReportLine, filing: FundFiling): string | null {
  if (line.item !== 'receipt' || line.otherPlantId === null) {
    return "A credit is claimed on a delivery, or on the receiving plant's line for a receipt from another plant.";
  }
  if (formOf(line) !== 'bulk') return 'Only bulk milk that is not concentrated earns it.';
  return notAtDistributingPlant(line.reportId, filing);
}

function plantLoad(line: ReportLine, filing: FundFiling): Load {
  const { directory } = filing;
  const { reportId, otherPlantId, date, source } = line;
  const shipper = directory.plants.get(otherPlantId ?? '');
  const filerId = directory.plants.get(reportId)?.handlerId ?? reportId;
  const fault = faultOfLine(line, filing);
  return {
    from: 'plant',
    origin: otherPlantId ?? '',
    plantId: reportId,
    claimantId: fault === null ? claimantOf(shipper?.handlerId ?? null, filerId, filing) : filerId,
    filerId,
    producerId: null,
    countyFips: shipper?.countyFips ?? null,
    date,
    pounds: dec(line.pounds),
    source,
    fault,
  };
}

/** A shipper's mark only repeats the claim where the receiving plant has marked the same milk. */
function repeatsClaim(line: ReportLine, marked: readonly ReportLine[]): boolean {
  const isItsReceipt = ({ item, reportId, otherPlantId }: ReportLine): boolean =>
    item === 'receipt' && reportId === line.otherPlantId && otherPlantId === line.reportId;
  return line.item === 'transfer' && marked.some(isItsReceipt);
}

export function loadsMarked(kind: CreditKind, filing: FundFiling): Load[] {
  const { deliveries, reportLines } = filing.facts.filed;
  const lines = reportLines.filter(({ credit }) => credit === kind);
  return [
    ...deliveries.filter(({ credit }) => credit === kind).map((delivery) => farmLoad(delivery, filing)),
    ...lines.filter((line) => !repeatsClaim(line, lines)).map((line) => plantLoad(line, filing)),
  ];
}
