import type { Block } from '@milkpool/documents';
import { indexBy, sortedGroups, type Line } from '@milkpool/figures';
import { finalPayroll, isSort, linesOfSort, supplierKey, type ProducerCheck } from '@milkpool/orders';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { DocumentCatalog, type StoredMonth } from '../../statements';
import { FinalInputs } from '../runs/final-inputs';
import { otherPayments, plantPayments, ratesPaid, runNote, type OwedItem } from './statement-parts';

/** Puts the payroll on the statements of producers, cooperatives and handlers. */
@Injectable()
export class PayrollSections implements OnModuleInit {
  constructor(
    private readonly catalog: DocumentCatalog,
    private readonly finals: FinalInputs,
  ) {}

  onModuleInit(): void {
    this.catalog.addPaymentLines((stored, checks) => this.beyondMinimum(stored, checks));
    this.catalog.addProducerSection((stored, checks) => this.producerSection(stored, checks));
    this.catalog.addSection('handler', (stored, handlerId) => this.handlerSection(stored, handlerId));
    this.catalog.addSection('cooperative', (stored, cooperativeId) => this.cooperativeSection(stored, cooperativeId));
  }

  private async beyondMinimum(
    stored: StoredMonth,
    checks: readonly ProducerCheck[],
  ): Promise<(check: ProducerCheck) => Line[]> {
    const payrolls = await this.finals.of(stored);
    if (await payrolls.isPlain()) return () => [];
    const byHandler = new Map<string, Map<string, { lines: Line[] }>>();
    for (const [handlerId] of sortedGroups(checks, (check) => check.handlerId)) {
      const items = await payrolls.shown(handlerId);
      byHandler.set(
        handlerId,
        indexBy(items, ({ supplier }) => supplierKey(supplier)),
      );
    }
    return ({ handlerId, reportId, producerId }) => {
      const item = byHandler.get(handlerId)?.get(supplierKey({ reportId, kind: 'producer', id: producerId }));
      return item?.lines.filter((line) => !isSort(line, 'minimum')) ?? [];
    };
  }

  private async producerSection(
    stored: StoredMonth,
    checks: readonly ProducerCheck[],
  ): Promise<(check: ProducerCheck) => Block[]> {
    const payrolls = await this.finals.of(stored);
    const linesOf = await this.beyondMinimum(stored, checks);
    return (check) => {
      const run = payrolls.runOf(check.handlerId);
      return [...ratesPaid(check, linesOf(check)), ...(run ? [runNote(run)] : [])];
    };
  }

  /** What a handler owes for milk from cooperatives' plants. */
  private async handlerSection(stored: StoredMonth, handlerId: string): Promise<Block[]> {
    const reports = (await stored.reports()).filter((report) => report.handlerId === handlerId);
    if (reports.every(({ cooperativeTransfers }) => cooperativeTransfers.length === 0)) return [];
    const owed = (await this.owedToCooperatives(stored, handlerId)).filter(isPlantMilk);
    return plantPayments('Payments due for milk from cooperatives’ plants', owed, stored.closed.dueDates);
  }

  private async cooperativeSection(stored: StoredMonth, cooperativeId: string): Promise<Block[]> {
    const isPlain = await (await this.finals.of(stored)).isPlain();
    const owed: OwedItem[] = [];
    for (const [handlerId, reports] of sortedGroups(await stored.reports(), (report) => report.handlerId)) {
      const transfers = reports.flatMap(({ cooperativeTransfers }) => cooperativeTransfers);
      if (isPlain && !transfers.some((transfer) => transfer.cooperativeId === cooperativeId)) continue;
      const items = await this.owedToCooperatives(stored, handlerId);
      owed.push(...items.filter(({ item }) => item.supplier.collector?.id === cooperativeId));
    }
    return [
      ...plantPayments('Payments due for milk from your plants', owed.filter(isPlantMilk), stored.closed.dueDates),
      ...otherPayments(owed.filter(({ item }) => linesOfSort(item, 'minimum').length === 0)),
    ];
  }

  /** In a plain month it leaves out farm milk, and so reads none of the producers' checks. */
  private async owedToCooperatives(stored: StoredMonth, handlerId: string): Promise<OwedItem[]> {
    const payrolls = await this.finals.of(stored);
    const facts = await payrolls.facts(handlerId, payrolls.basis(handlerId), []);
    const partials = indexBy(facts.plantPartials, ({ supplier }) => supplierKey(supplier));
    const payer = stored.closed.directory.handler(handlerId).name;
    const items = (await payrolls.isPlain()) ? finalPayroll(facts) : await payrolls.shown(handlerId);
    return items.map((item) => ({ payer, item, partialLines: partials.get(supplierKey(item.supplier))?.lines ?? [] }));
  }
}

function isPlantMilk({ item }: OwedItem): boolean {
  return item.supplier.kind === 'plant' && linesOfSort(item, 'minimum').length > 0;
}
