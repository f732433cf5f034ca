import { blocking, blocks, indexBy, monthOf, type Finding } from '@milkpool/figures';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Clock, type Context } from '../core';
import { TableCatalog, withAfterImport } from '../intake';
import { Registry } from '../registry';
import { DebtBook, keyText, type DebtKey } from './debt-book.service';
import { eventFindings, outcomeFindings } from './debt-findings';
import { DebtPostings } from './debt-postings.service';
import { InterestRates } from './interest-rates.service';
import { debtEventsTable, debtsTable, type DebtEventRow, type DebtRow } from './tables';

/** Checks and posts each debt whose rows change, in the transaction of the import. */
@Injectable()
export class DebtFiling implements OnModuleInit {
  constructor(
    private readonly catalog: TableCatalog,
    private readonly registry: Registry,
    private readonly debts: DebtBook,
    private readonly postings: DebtPostings,
    private readonly rates: InterestRates,
    private readonly clock: Clock,
  ) {}

  onModuleInit(): void {
    const debts = withAfterImport(debtsTable, async (ctx, added, superseded) => {
      const unknown = await this.unknownHandlers(ctx, added);
      return unknown.length > 0 ? unknown : this.refile(ctx, [...added, ...superseded], []);
    });
    const events = withAfterImport(debtEventsTable, (ctx, added, superseded) =>
      this.refile(ctx, [...added, ...superseded], added),
    );
    this.catalog.register(debts, events);
  }

  private async unknownHandlers(ctx: Context, debts: readonly DebtRow[]): Promise<Finding[]> {
    const handlers = await this.registry.handlers(ctx, monthOf(this.clock.today()));
    const known = new Set(handlers.map(({ handlerId }) => handlerId));
    return debts
      .filter(({ handlerId }) => !known.has(handlerId))
      .map(({ handlerId, source }) => {
        const message = `Handler ${handlerId} is not in the registry. Add it, or correct the identifier.`;
        return blocking('unknown-handler', message, { ...source, column: 'handler_id' });
      });
  }

  private async refile(ctx: Context, changed: readonly DebtKey[], added: readonly DebtEventRow[]): Promise<Finding[]> {
    const rates = await this.rates.all(ctx);
    const findings: Finding[] = [];
    for (const [key, { order, debtId }] of indexBy(changed, keyText)) {
      const [debt] = await this.debts.find(ctx, { order, debtIds: [debtId] });
      if (!debt) {
        findings.push(...(await this.orphanedEvents(ctx, { order, debtId })));
        await this.postings.reverse(ctx, { order, debtId });
        continue;
      }
      const found = eventFindings(debt, this.clock.today());
      findings.push(...found);
      if (found.some(blocks)) continue;
      const own = added.filter((event) => keyText(event) === key);
      findings.push(...own.flatMap((event) => outcomeFindings(debt, event, rates)));
      await this.postings.post(ctx, debt, rates);
    }
    return findings;
  }

  private async orphanedEvents(ctx: Context, { order, debtId }: DebtKey): Promise<Finding[]> {
    const events = await this.debts.events(ctx, { order, debtIds: [debtId] });
    return events.map(({ event, date, source }) => {
      const message = `The ${event} of ${date} needs a debt ${debtId} in order ${order}. Enter the debt, or withdraw the ${event}.`;
      return blocking('unknown-debt', message, { ...source, column: 'debt_id' });
    });
  }
}
