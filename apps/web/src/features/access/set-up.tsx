import { TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { client, dataOf } from '../../api';
import { Entrance } from './entrance';
import { NewPassword } from './new-password';

export function SetUp(): ReactNode {
  const form = useForm({ initialValues: { code: '', name: '', password: '' } });
  return (
    <Entrance
      title="Set up this installation"
      lead="There is no user yet. The first one is an administrator, who can then add the others."
      submitLabel="Make the administrator"
      enter={() => dataOf(client.POST('/api/set-up', { body: form.values }))}
    >
      <TextInput
        label="Set-up code"
        description="The server printed it when it started."
        autoComplete="off"
        autoFocus
        required
        {...form.getInputProps('code')}
      />
      <TextInput
        label="Your name"
        description="You sign in with it."
        autoComplete="username"
        required
        {...form.getInputProps('name')}
      />
      <NewPassword {...form.getInputProps('password')} />
    </Entrance>
  );
}
