import type { Block } from '@milkpool/documents';
import { indexBy, present, sortedGroups, type Line } from '@milkpool/figures';
import { finalPayroll, isSort, linesOfSort, supplierKey, type ProducerCheck } from '@milkpool/orders';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { DocumentCatalog, type StoredMonth } from '../../statements';
import { FinalInputs } from '../runs/final-inputs';
import { otherPayments, plantPayments, ratesPaid, runNote, type OwedItem } from './statement-parts';

/** Puts the payroll on the statements of producers and cooperatives. */
@Injectable()
export class PayrollSections implements OnModuleInit {
  constructor(
    private readonly catalog: DocumentCatalog,
    private readonly finals: FinalInputs,
  ) {}

  onModuleInit(): void {
    this.catalog.addPaymentLines((stored, checks) => this.beyondMinimum(stored, checks));
    this.catalog.addProducerSection((stored, checks) => this.producerSection(stored, checks));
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

  private async cooperativeSection(stored: StoredMonth, cooperativeId: string): Promise<Block[]> {
    const payrolls = await this.finals.of(stored);
    const isPlain = await payrolls.isPlain();
    const plantMilk: OwedItem[] = [];
    const others: OwedItem[] = [];

    for (const [handlerId, reports] of sortedGroups(await stored.reports(), (report) => report.handlerId)) {
      const transfers = reports.flatMap(({ cooperativeTransfers }) => cooperativeTransfers);
      if (isPlain && !transfers.some((transfer) => transfer.cooperativeId === cooperativeId)) continue;
      // Milk from plants is paid for without a look at the producers' checks.
      const facts = await payrolls.facts(handlerId, payrolls.basis(handlerId), []);
      const partials = indexBy(facts.plantPartials, ({ supplier }) => supplierKey(supplier));
      const payer = stored.closed.directory.handler(handlerId).name;

      for (const item of isPlain ? finalPayroll(facts) : await payrolls.shown(handlerId)) {
        if (item.supplier.collector?.id !== cooperativeId) continue;
        const owed = { payer, item, partialLines: partials.get(supplierKey(item.supplier))?.lines ?? [] };
        if (linesOfSort(item, 'minimum').length === 0) others.push(owed);
        else if (item.supplier.kind === 'plant') plantMilk.push(owed);
      }
    }
    const { toCooperatives } = present(stored.closed.dueDates.partials[0], 'a partial payment');
    return [...plantPayments(plantMilk, toCooperatives), ...otherPayments(others)];
  }
}
