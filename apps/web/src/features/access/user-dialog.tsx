import { Checkbox, NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { client, dataOf, type Schema } from '../../api';
import { FormDialog, useSignedIn } from '../../ui';
import { NewPassword } from './new-password';

type User = Schema<'User'>;

export const ROLES: Record<User['role'], { label: string; may: string }> = {
  administrator: { label: 'Administrator', may: 'Does all that staff do, and manages users.' },
  staff: { label: 'Staff', may: 'Files, drafts, closes, revises and records payments.' },
  auditor: { label: 'Auditor', may: 'Reads everything and changes nothing.' },
  handler: { label: 'Handler', may: "Files one handler's reports, and sees only that handler's figures." },
};

/** Adds a user, or changes the one given. */
export function UserDialog({ user, onClose }: { user?: User; onClose: () => void }): ReactNode {
  const { orders, user: manager } = useSignedIn();
  const form = useForm({
    initialValues: {
      name: '',
      password: '',
      role: user?.role ?? 'staff',
      handlerId: user?.handlerId ?? '',
      orders: ((user ?? manager).orders ?? []).map(String),
      disabled: user?.disabled ?? false,
    },
  });
  const { name, password, role, handlerId, disabled } = form.values;

  function save(): Promise<User> {
    const grant = {
      role,
      orders: orders.map(({ order }) => order).filter((order) => form.values.orders.includes(String(order))),
      handlerId: role === 'handler' ? handlerId : undefined,
    };
    if (!user) return dataOf(client.POST('/api/users', { body: { name, password, ...grant } }));
    return dataOf(client.PUT('/api/users/{id}', { params: { path: { id: user.id } }, body: { ...grant, disabled } }));
  }

  return (
    <FormDialog
      title={user ? `Change ${user.name}` : 'Add a user'}
      submitLabel={user ? 'Save' : 'Add the user'}
      done={user ? `${user.name} is changed.` : `${name} can now sign in.`}
      onSubmit={save}
      onClose={onClose}
    >
      {!user && <TextInput label="Name" autoComplete="off" required data-autofocus {...form.getInputProps('name')} />}
      {!user && <NewPassword {...form.getInputProps('password')} />}
      <NativeSelect
        label="Role"
        description={ROLES[role].may}
        data={Object.entries(ROLES).map(([value, { label }]) => ({ value, label }))}
        {...form.getInputProps('role')}
      />
      {role === 'handler' && (
        <TextInput
          label="Handler id"
          description="Exactly as in the registry."
          required
          {...form.getInputProps('handlerId')}
        />
      )}
      <Checkbox.Group
        label="Orders"
        description={manager.orders ? undefined : 'Choose none for every order.'}
        {...form.getInputProps('orders')}
      >
        <SimpleGrid cols={2} spacing={8} mt={8}>
          {orders.map((each) => (
            <Checkbox key={each.order} value={String(each.order)} label={`${each.order} · ${each.name}`} />
          ))}
        </SimpleGrid>
      </Checkbox.Group>
      {user && (
        <Checkbox
          mt="xs"
          label="Disabled: cannot sign in or use a token"
          {...form.getInputProps('disabled', { type: 'checkbox' })}
        />
      )}
    </FormDialog>
  );
}
