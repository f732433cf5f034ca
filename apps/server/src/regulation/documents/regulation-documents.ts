import type { Block } from '@milkpool/documents';
import { sortedGroups } from '@milkpool/figures';
import { dueDates, orderRules } from '@milkpool/orders';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { OrderSettings } from '../../intake';
import { DocumentCatalog, forHandlers, whenClosed } from '../../statements';
import type { MonthAsked, MonthDocument, StoredMonth } from '../../statements';
import { announcedEstimate } from '../class1-estimates';
import { PartiallyRegulated } from '../partially-regulated';
import { estimateAnnouncement, otherOrderMovements, receiptsReport, shipmentsReport } from './classification-reports';
import { plantSection } from './plant-section';

async function receiptReports(stored: StoredMonth): Promise<MonthDocument[]> {
  const { closed } = stored;
  const receipts = otherOrderMovements(await stored.reports(), closed.directory, 'in');
  return sortedGroups(receipts, ({ plantId }) => plantId).map(([id, own]) => ({
    subject: { id, name: closed.directory.plant(id).name },
    handlerId: null,
    build: () => Promise.resolve(receiptsReport(closed, id, own)),
  }));
}

async function shipmentReports(stored: StoredMonth): Promise<MonthDocument[]> {
  const shipments = otherOrderMovements(await stored.reports(), stored.closed.directory, 'out');
  const handlerIds = shipments.map(({ handlerId }) => handlerId);
  return forHandlers(stored, handlerIds, (id) => {
    const own = shipments.filter(({ handlerId }) => handlerId === id);
    return { build: () => Promise.resolve(shipmentsReport(stored.closed, id, own)) };
  });
}

/** This area's part in the month's documents. */
@Injectable()
export class RegulationDocuments implements OnModuleInit {
  constructor(
    private readonly catalog: DocumentCatalog,
    private readonly plants: PartiallyRegulated,
    private readonly settings: OrderSettings,
  ) {}

  onModuleInit(): void {
    const { catalog } = this;
    catalog.addSection('handler', (stored, handlerId) => this.plantSections(stored, handlerId));
    catalog.addKind({
      kind: 'other-order-receipts',
      title: 'Receipts from another order',
      list: whenClosed(receiptReports),
    });
    catalog.addKind({
      kind: 'other-order-shipments',
      title: 'Shipments to other orders',
      list: whenClosed(shipmentReports),
    });
    catalog.addKind({
      kind: 'class1-estimate',
      title: 'Estimate of Class I use',
      onRequest: true,
      list: (asked) => this.estimate(asked),
    });
  }

  private async plantSections({ ctx, revision, obligations }: StoredMonth, handlerId: string): Promise<Block[]> {
    if (!obligations.some((each) => each.handlerId === handlerId && each.basis === 'partially_regulated')) return [];
    const { plants } = await this.plants.month(ctx, revision.order, revision.month, revision.revision);
    return plants.filter((plant) => plant.handlerId === handlerId).flatMap(plantSection);
  }

  /** It is dated the day on which reports are due, when the allocation first needs it. */
  private async estimate({ ctx, order, month, stored }: MonthAsked): Promise<MonthDocument[]> {
    // Until the close, an estimate that is merely carried over from an earlier month has not been announced.
    const setForMonth = (await this.settings.rowsInForce(ctx, order, month)).filter((row) => row.month === month);
    const settings = Object.fromEntries(setForMonth.map(({ name, value }) => [name, value]));
    const use = announcedEstimate(stored?.terms.filed.settings ?? settings);
    if (!use) return [];
    const issue = { rules: orderRules(order, month), month, date: dueDates(order, month).reports };
    return [{ build: () => Promise.resolve(estimateAnnouncement(issue, use)) }];
  }
}
