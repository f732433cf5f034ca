import { addresseeOf, day, letterhead, note, row, table, type Document } from '@milkpool/documents';
import type { NonEmpty } from '@milkpool/figures';
import { countyName, orderRules, type DeliveryFundRules, type Handler } from '@milkpool/orders';
import type { RowOf } from '../../intake';
import type { disallowancesTable } from '../tables';

type Notice = RowOf<typeof disallowancesTable>;

function movementsOf({ origin, plantId }: Notice): string {
  return `From ${origin === null ? 'any origin' : countyName(origin)} to ${plantId ?? 'any plant'}`;
}

/** § .84(i): the notice that must come before a disallowance, and then the finding. */
export function disallowanceNotice(
  handler: Handler,
  notices: NonEmpty<Notice>,
  { cites }: DeliveryFundRules,
): Document {
  const [{ order, month, noticedOn: firstNotice }] = notices;
  const date = notices
    .map(({ noticedOn, disallowedOn }) => disallowedOn ?? noticedOn)
    .reduce((latest, each) => (each > latest ? each : latest), firstNotice);
  const open = notices.some(({ disallowedOn }) => disallowedOn === null);
  const invitation =
    'The market administrator is considering an investigation of the movements that are not yet disallowed. Before any ' +
    'finding is made, you may explain why they were necessary, or correct them.';
  return {
    ...letterhead(
      { rules: orderRules(order, month), month, date },
      'Notice on delivery credits',
      `handler ${handler.handlerId}`,
    ),
    stamp: 'Confidential',
    addressee: addresseeOf(handler),
    facts: [
      { label: 'Handler', value: handler.handlerId },
      { label: 'Date', value: day(date) },
    ],
    highlights: [],
    blocks: [
      table({
        title: 'Movements of milk in question',
        columns: [
          { title: 'Movements' },
          { title: 'Reason', wide: true },
          { title: 'Notice' },
          { title: 'Disallowed' },
        ],
        rows: notices.map((each) =>
          row(
            movementsOf(each),
            each.reason,
            day(each.noticedOn),
            each.disallowedOn === null ? 'Not yet' : day(each.disallowedOn),
          ),
        ),
      }),
      ...notices.flatMap((each) =>
        each.explanation === null ? [] : note(`${movementsOf(each)}, your explanation: ${each.explanation}`),
      ),
      ...(open ? [note(invitation)] : []),
      note(
        `Credits on uneconomic movements may be disallowed. That stays between you and the market administrator (${cites.disallowance}).`,
      ),
    ],
  };
}
