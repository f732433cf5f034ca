import { Alert, Box, Button, Group, Loader, Stack, Text } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { IconAlertCircle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { asApiError } from '../api';
import { Findings } from './findings';

export function Loading(): ReactNode {
  return (
    <Group justify="center" gap="xs" p="xl" role="status" data-loading-state>
      <Loader size="xs" />
      <Text c="dimmed">Loading…</Text>
    </Group>
  );
}

/** Says why there is nothing, and what would put something here. */
export function Empty({ children, action }: { children: ReactNode; action?: ReactNode }): ReactNode {
  return (
    <Stack align="center" gap="sm" p="xl">
      <Text c="dimmed" ta="center" maw={520} component="div">
        {children}
      </Text>
      {action}
    </Stack>
  );
}

/** An error with its findings; nothing when there is no error. */
export function ErrorNotice({ error, onRetry }: { error: unknown; onRetry?: () => void }): ReactNode {
  if (!error) return null;
  const { status, message, findings } = asApiError(error);
  const details = findings.filter((finding) => finding.message !== message);
  const mayPass = status === 0 || status >= 500;
  return (
    <Alert data-error-state color="red" bg="red.0" p="sm" icon={<IconAlertCircle size={18} />}>
      <Stack gap="xs" align="flex-start">
        <Text fw={500}>{message}</Text>
        {details.length > 0 && <Findings findings={details} />}
        {onRetry && mayPass && (
          <Button variant="default" onClick={onRetry}>
            Try again
          </Button>
        )}
      </Stack>
    </Alert>
  );
}

interface LoadedProps<T> {
  query: { data: T | undefined; error: unknown; refetch: () => unknown };
  children: (data: T) => ReactNode;
}

/** A query's loading and error states, and then its data. */
export function Loaded<T>({ query, children }: LoadedProps<T>): ReactNode {
  if (query.error) {
    return (
      <Box p={4}>
        <ErrorNotice error={query.error} onRetry={() => void query.refetch()} />
      </Box>
    );
  }
  return query.data === undefined ? <Loading /> : children(query.data);
}

export function notifyDone(message: string): void {
  notifications.show({ color: 'green', message });
}

export function notifyError(error: unknown): void {
  notifications.show({ color: 'red', message: asApiError(error).message, autoClose: false });
}
