import { Badge } from '@mantine/core';
import type { ReactNode } from 'react';
import { client, dataOf, type Schema } from '../../api';
import { ConfirmButton, PagedTable, type Column } from '../../ui';

type Token = Schema<'Token'>;

function Revoke({ token: { id, label } }: { token: Token }): ReactNode {
  return (
    <ConfirmButton
      label="Revoke"
      title={`Revoke “${label}”?`}
      done="The token is revoked."
      danger
      button={{ variant: 'subtle', size: 'compact-sm', color: 'red' }}
      onConfirm={() => dataOf(client.DELETE('/api/tokens/{id}', { params: { path: { id } } }))}
    >
      Whatever uses this token stops working at once.
    </ConfirmButton>
  );
}

const COLUMNS: Column<Token>[] = [
  { header: 'For', value: (token) => token.label },
  { header: 'User', value: (token) => token.userName },
  { header: 'Issued', kind: 'time', value: (token) => token.createdAt },
  { header: 'Last used', kind: 'date', value: (token) => token.usedOn },
  { header: 'Works through', kind: 'date', value: (token) => token.expiresOn },
  {
    header: 'State',
    value: (token) => token.state,
    render: ({ state }) => (
      <Badge color={state === 'active' ? 'green' : 'gray'} tt="capitalize">
        {state}
      </Badge>
    ),
  },
  { header: '', width: 90, render: (token) => token.state === 'active' && <Revoke token={token} /> },
];

export function TokenTable(): ReactNode {
  return (
    <PagedTable
      name="API tokens"
      columns={COLUMNS}
      rowKey={(token) => token.id}
      filters={null}
      load={(query) => client.GET('/api/tokens', { params: { query } })}
      empty="No token has been issued."
    />
  );
}
