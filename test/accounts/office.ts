import { dueDates } from '@milkpool/orders';
import { Accounts } from '../../apps/server/src/accounts/accounts.service';
import { Payments } from '../../apps/server/src/accounts/payments.service';
import { Postings } from '../../apps/server/src/accounts/postings.service';
import { Files, Imports } from '../../apps/server/src/intake';
import { fileOfBytes } from '@milkpool/tables';

let lastRevisionId = 0;

export function importCsv(app, name, ...lines) {
  return app.write(async (ctx) => {
    const stored = await app.get(Files).store(ctx, [fileOfBytes(name, Buffer.from(lines.join('\n')))]);
    return app.get(Imports).import(ctx, stored, { origin: 'upload' });
  });
}

/** One order's ledger, billed with made-up amounts in place of a month's milk. */
export function officeOf(app, order) {
  const revisions = [];

  /** Posts a month's next revision. A bill is `[handlerId, amount, fund?]`, from a report named as its handler. */
  async function bill(month, bills, options = {}) {
    const dates = dueDates(order, month);
    const obligations = bills.map(([handlerId, amount, fund = 'producer_settlement']) => {
      const due = amount.startsWith('-') ? dates.fromFund : dates.toFund;
      return { handlerId, fund, basis: 'pool', amount, due, cite: '§ .71', byReport: { [handlerId]: amount } };
    });
    const before = revisions.findLast((each) => each.month === month);
    const revision = { revisionId: ++lastRevisionId, order, month, revision: (before?.revision ?? 0) + 1, obligations };
    const toPost = {
      ...revision,
      dueDates: dates,
      previous: before?.obligations ?? null,
      lateReportIds: [],
      ...options,
    };
    await app.write((ctx) => app.get(Postings).postRevision(ctx, toPost));
    revisions.push(revision);
  }

  return {
    revisions,
    bill,
    pay: (handlerId, date, amount, reference = `${date} ${amount}`) =>
      app.write((ctx) => app.get(Payments).record(ctx, { order, handlerId, date, amount, reference, fund: null })),
    account: (handlerId, asOf, knownOn?) =>
      app.read((ctx) => app.get(Accounts).account(ctx, { order, handlerId, asOf, knownOn })),
    unpaidBefore: (month) =>
      app.read((ctx) => app.get(Accounts).unpaidBefore(ctx, order, month, dueDates(order, month).announcement)),
  };
}
