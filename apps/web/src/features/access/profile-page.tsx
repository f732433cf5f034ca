import { Alert, Button, Code, CopyButton, Group, PasswordInput, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState, type ReactNode } from 'react';
import { client, dataOf } from '../../api';
import { DateInput, Facts, FormDialog, Page, Section, useSignedIn } from '../../ui';
import { NewPassword } from './new-password';
import { TokenTable } from './token-table';
import { ROLES } from './user-dialog';

function OwnPasswordDialog({ onClose }: { onClose: () => void }): ReactNode {
  const form = useForm({ initialValues: { currentPassword: '', password: '' } });
  return (
    <FormDialog
      title="Change your password"
      submitLabel="Change the password"
      done="Your password is changed, and your other sessions are ended."
      onSubmit={() => dataOf(client.PUT('/api/session/password', { body: form.values }))}
      onClose={onClose}
    >
      <PasswordInput
        label="Current password"
        autoComplete="current-password"
        required
        data-autofocus
        {...form.getInputProps('currentPassword')}
      />
      <NewPassword {...form.getInputProps('password')} />
    </FormDialog>
  );
}

function TokenDialog({ onIssue, onClose }: { onIssue: (secret: string) => void; onClose: () => void }): ReactNode {
  const form = useForm({ initialValues: { label: '', expiresOn: '' } });
  async function issue(): Promise<void> {
    onIssue((await dataOf(client.POST('/api/tokens', { body: form.values }))).secret);
  }
  return (
    <FormDialog title="Issue an API token" submitLabel="Issue the token" onSubmit={issue} onClose={onClose}>
      <TextInput label="What it is for" required data-autofocus maxLength={100} {...form.getInputProps('label')} />
      <DateInput label="Works through" description="Leave it empty for no end." {...form.getInputProps('expiresOn')} />
    </FormDialog>
  );
}

function NewSecret({ secret }: { secret: string }): ReactNode {
  return (
    <Alert color="green" title="Copy the token now. It cannot be shown again.">
      <Group gap="xs">
        <Code fz={13}>{secret}</Code>
        <CopyButton value={secret}>
          {({ copied, copy }) => (
            <Button variant="default" onClick={copy}>
              {copied ? 'Copied' : 'Copy'}
            </Button>
          )}
        </CopyButton>
      </Group>
    </Alert>
  );
}

export default function ProfilePage(): ReactNode {
  const { user } = useSignedIn();
  const [dialog, setDialog] = useState<'password' | 'token' | null>(null);
  const [secret, setSecret] = useState<string | null>(null);
  const { label, may } = ROLES[user.role];
  return (
    <Page title="Password and tokens">
      <Section
        title={user.name}
        actions={
          <Button variant="default" onClick={() => setDialog('password')}>
            Change password
          </Button>
        }
      >
        <Facts
          facts={{ Role: `${label}. ${may}`, Handler: user.handlerId, Orders: user.orders?.join(', ') ?? 'All' }}
        />
      </Section>
      {secret && <NewSecret secret={secret} />}
      <Section
        title="API tokens"
        note="A token lets a program do whatever its user may. The API is described at /api/openapi.json."
        actions={<Button onClick={() => setDialog('token')}>Issue a token</Button>}
        flush
      >
        <TokenTable />
      </Section>
      {dialog === 'password' && <OwnPasswordDialog onClose={() => setDialog(null)} />}
      {dialog === 'token' && <TokenDialog onIssue={setSecret} onClose={() => setDialog(null)} />}
    </Page>
  );
}
