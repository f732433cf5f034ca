import { Button, Center, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { queryClient, SESSION_KEY, type Schema } from '../../api';
import { Brand } from '../../shell/brand';
import { ErrorNotice } from '../../ui';

interface EntranceProps {
  title: string;
  lead?: string;
  submitLabel: string;
  enter: () => Promise<Schema<'SessionState'>>;
  children: ReactNode;
}

/** The form that stands before the application, and ends in a session. */
export function Entrance({ title, lead, submitLabel, enter, children }: EntranceProps): ReactNode {
  useDocumentTitle(`${title} · milkpool`);
  const entry = useMutation({
    mutationFn: enter,
    meta: { refreshes: false },
    onSuccess: (session) => {
      // What is cached was read by whoever was signed in before.
      queryClient.removeQueries({ predicate: ({ queryKey }) => queryKey[1] !== SESSION_KEY[1] });
      queryClient.setQueryData(SESSION_KEY, session);
    },
  });
  return (
    <Center component="main" mih="90vh" p="md">
      <Stack w={360} gap="lg">
        <div>
          <Brand />
          <Text c="dimmed" mt={6}>
            The back office of a Federal milk marketing order
          </Text>
        </div>
        <form
          className="panel"
          onSubmit={(event) => {
            event.preventDefault();
            entry.mutate();
          }}
        >
          <Stack p="lg" gap="sm">
            <Title order={1} size="1.125rem">
              {title}
            </Title>
            {lead && <Text c="dimmed">{lead}</Text>}
            {children}
            <ErrorNotice error={entry.error} />
            <Button type="submit" size="sm" mt={4} loading={entry.isPending}>
              {submitLabel}
            </Button>
          </Stack>
        </form>
      </Stack>
    </Center>
  );
}
