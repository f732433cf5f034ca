import { PasswordInput, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { client, dataOf } from '../../api';
import { Entrance } from './entrance';

export function SignIn(): ReactNode {
  const form = useForm({ initialValues: { name: '', password: '' } });
  const field = { size: 'sm', required: true, withAsterisk: false };
  return (
    <Entrance
      title="Sign in"
      submitLabel="Sign in"
      enter={() => dataOf(client.POST('/api/session', { body: form.values }))}
    >
      <TextInput label="Name" autoComplete="username" autoFocus {...field} {...form.getInputProps('name')} />
      <PasswordInput label="Password" autoComplete="current-password" {...field} {...form.getInputProps('password')} />
    </Entrance>
  );
}
