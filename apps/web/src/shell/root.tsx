import { Container } from '@mantine/core';
import type { ReactNode } from 'react';
import { api } from '../api';
import { SetUp } from '../features/access/set-up';
import { SignIn } from '../features/access/sign-in';
import { ErrorNotice, Loading } from '../ui';
import { SignedInContext } from '../ui/session';
import { Frame } from './frame';

/** Asks for a sign-in at whatever address was opened, so that a bookmark survives it. */
export function Root(): ReactNode {
  const { data: session, error, refetch } = api.useQuery('get', '/api/session');
  if (!session) {
    return (
      <Container component="main" size="xs" pt="xl">
        {error ? <ErrorNotice error={error} onRetry={() => void refetch()} /> : <Loading />}
      </Container>
    );
  }
  if (session.needsSetUp) return <SetUp />;
  if (!session.signedIn) return <SignIn />;
  return (
    <SignedInContext value={session.signedIn}>
      <Frame />
    </SignedInContext>
  );
}
