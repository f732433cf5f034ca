import { Badge, Button, Group } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { client, dataOf, type Schema } from '../../api';
import { FormDialog, Page, PagedTable, Section, type Column } from '../../ui';
import { NewPassword } from './new-password';
import { TokenTable } from './token-table';
import { ROLES, UserDialog } from './user-dialog';

type User = Schema<'User'>;

const COLUMNS: Column<User>[] = [
  { header: 'Name', value: (user) => user.name },
  { header: 'Role', value: (user) => ROLES[user.role].label },
  { header: 'Orders', value: (user) => user.orders?.join(', ') ?? 'All' },
  { header: 'Handler', value: (user) => user.handlerId },
  { header: 'Last signed in', kind: 'time', value: (user) => user.signedInAt },
  {
    header: 'State',
    value: (user) => (user.disabled ? 'Disabled' : 'Active'),
    render: (user) => (user.disabled ? <Badge color="gray">Disabled</Badge> : <Badge color="green">Active</Badge>),
  },
];

function PasswordDialog({ user: { id, name }, onClose }: { user: User; onClose: () => void }): ReactNode {
  const [password, setPassword] = useState('');
  return (
    <FormDialog
      title={`Set the password of ${name}`}
      submitLabel="Set the password"
      done={`The password is set, and ${name} is signed out everywhere.`}
      onSubmit={() => dataOf(client.PUT('/api/users/{id}/password', { params: { path: { id } }, body: { password } }))}
      onClose={onClose}
    >
      <NewPassword data-autofocus value={password} onChange={(event) => setPassword(event.currentTarget.value)} />
    </FormDialog>
  );
}

function UserActions({ user }: { user: User }): ReactNode {
  const [dialog, setDialog] = useState<'change' | 'password' | null>(null);
  return (
    <Group gap={4} justify="flex-end" wrap="nowrap">
      <Button variant="subtle" size="compact-sm" aria-label={`Change ${user.name}`} onClick={() => setDialog('change')}>
        Change
      </Button>
      <Button
        variant="subtle"
        size="compact-sm"
        aria-label={`Set password of ${user.name}`}
        onClick={() => setDialog('password')}
      >
        Set password
      </Button>
      {dialog === 'change' && <UserDialog user={user} onClose={() => setDialog(null)} />}
      {dialog === 'password' && <PasswordDialog user={user} onClose={() => setDialog(null)} />}
    </Group>
  );
}

export default function UsersPage(): ReactNode {
  const [adding, setAdding] = useState(false);
  return (
    <Page
      title="Users"
      subtitle="A user is disabled, never deleted, so that every name in the change log stays one person's."
      actions={<Button onClick={() => setAdding(true)}>Add a user</Button>}
    >
      <Section title="Who may sign in" flush>
        <PagedTable
          name="Users"
          columns={[...COLUMNS, { header: '', render: (user) => <UserActions user={user} /> }]}
          rowKey={(user) => user.id}
          filters={null}
          load={(query) => client.GET('/api/users', { params: { query } })}
          empty="There is no user in your orders."
        />
      </Section>
      <Section title="API tokens" note="Users issue their own, under Password and tokens." flush>
        <TokenTable />
      </Section>
      {adding && <UserDialog onClose={() => setAdding(false)} />}
    </Page>
  );
}
