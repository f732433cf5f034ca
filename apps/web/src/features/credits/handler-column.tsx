import { PageLink, type Column } from '../../ui';

export type HandlerNames = Record<string, string>;

export function handlerColumn<Row extends { handlerId: string }>(names: HandlerNames): Column<Row> {
  const nameOf = ({ handlerId }: Row): string => `${names[handlerId] ?? 'Handler'} (${handlerId})`;
  return {
    header: 'Handler',
    value: nameOf,
    render: (row) => (
      <PageLink to="/accounts/$handlerId" params={{ handlerId: row.handlerId }}>
        {nameOf(row)}
      </PageLink>
    ),
  };
}
