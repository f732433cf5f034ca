import { Container } from '@mantine/core';
import type { ReactNode } from 'react';
import { api, type Schema } from '../api';
import { SetUp } from '../features/access/set-up';
import { SignIn } from '../features/access/sign-in';
import { ErrorNotice, Loading } from '../ui';
import { SignedInContext } from '../ui/session';
import { Frame } from './frame';

function Waiting({ error, refetch }: { error: unknown; refetch: () => unknown }): ReactNode {
  return (
    <Container component="main" size="xs" pt="xl">
      {error ? <ErrorNotice error={error} onRetry={() => void refetch()} /> : <Loading />}
    </Container>
  );
}

function Application({ signedIn }: { signedIn: Schema<'SignedIn'> }): ReactNode {
  const { data: orders, error, refetch } = api.useQuery('get', '/api/orders');
  if (!orders) return <Waiting error={error} refetch={refetch} />;
  return (
    <SignedInContext value={{ ...signedIn, orders }}>
      <Frame />
    </SignedInContext>
  );
}

/** Asks for a sign-in at whatever address was opened, so that a bookmark survives it. */
export function Root(): ReactNode {
  const { data: session, error, refetch } = api.useQuery('get', '/api/session');
  if (!session) return <Waiting error={error} refetch={refetch} />;
  if (session.needsSetUp) return <SetUp />;
  return session.signedIn ? <Application signedIn={session.signedIn} /> : <SignIn />;
}
