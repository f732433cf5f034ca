import {
  createRootRoute,
  createRoute,
  createRouter,
  useParams,
  type AnyRoute,
  type ErrorComponentProps,
} from '@tanstack/react-router';
import { lazy, Suspense, type ReactNode } from 'react';
import { Empty, ErrorNotice, Loading, Page, PageLink, Section, useCan, useOrder } from '../ui';
import { PAGE_ROUTES } from './feature-routes';
import type { PageRoute } from './page-route';
import { Root } from './root';

function DeadEnd({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <Page title={title}>
      <Section>
        <Empty>
          {children} <PageLink to="/">Go to the home page.</PageLink>
        </Empty>
      </Section>
    </Page>
  );
}

function Crashed({ error }: ErrorComponentProps): ReactNode {
  return (
    <Page title="This page could not be shown">
      <ErrorNotice error={error} onRetry={() => location.reload()} />
    </Page>
  );
}

const root = createRootRoute({ component: Root });

function routeOf({ path, permission, load }: PageRoute): AnyRoute {
  const Content = lazy(load);
  function Guarded(): ReactNode {
    const allowed = useCan(permission);
    // A page starts afresh for another order or object, so that no form or result is carried across.
    const identity = JSON.stringify([useOrder(), useParams({ strict: false })]);
    if (!allowed) return <DeadEnd title="Not for your role">Your role cannot open this page.</DeadEnd>;
    return (
      <Suspense fallback={<Loading />}>
        <Content key={identity} />
      </Suspense>
    );
  }
  return createRoute({ getParentRoute: () => root, path, component: Guarded });
}

// Search values stay text. The router's default would read the identifier 1e3 as a number.
function stringifySearch(search: Record<string, string | undefined>): string {
  const given = Object.entries(search).filter((entry): entry is [string, string] => entry[1] !== undefined);
  return given.length > 0 ? `?${new URLSearchParams(given).toString()}` : '';
}

export const router = createRouter({
  routeTree: root.addChildren(PAGE_ROUTES.map(routeOf)),
  parseSearch: (text) => Object.fromEntries(new URLSearchParams(text)),
  stringifySearch,
  scrollRestoration: true,
  defaultErrorComponent: Crashed,
  defaultNotFoundComponent: () => <DeadEnd title="No such page">There is no page at this address.</DeadEnd>,
});
