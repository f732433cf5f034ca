import { NativeSelect, type NativeSelectProps } from '@mantine/core';
import type { IsoDate } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { api } from '../../api';
import { PageLink, useOrder, type Column } from '../../ui';

interface Named {
  handlerId: string;
  handlerName: string;
}

/** Leads to each handler's account, on the same day as the table. */
export function handlerColumn<Row extends Named>(asOf?: IsoDate): Column<Row> {
  return {
    header: 'Handler',
    value: ({ handlerId, handlerName }) => `${handlerName} (${handlerId})`,
    render: ({ handlerId, handlerName }) => (
      <PageLink to="/accounts/$handlerId" params={{ handlerId }} search={{ asOf }}>
        {handlerName} ({handlerId})
      </PageLink>
    ),
  };
}

/** Offers the handlers that have an account in the order. */
export function HandlerSelect({ none, ...props }: NativeSelectProps & { none: string }): ReactNode {
  const order = useOrder();
  const { data = [] } = api.useQuery('get', '/api/orders/{order}/aging', { params: { path: { order } } });
  const handlers = data.map(({ handlerId, handlerName }) => ({
    value: handlerId,
    label: `${handlerName} (${handlerId})`,
  }));
  return <NativeSelect label="Handler" {...props} data={[{ value: '', label: none }, ...handlers]} />;
}
