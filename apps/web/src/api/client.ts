import { MutationCache, QueryClient } from '@tanstack/react-query';
import createClient from 'openapi-fetch';
import createQueryHooks from 'openapi-react-query';
import { asApiError } from './errors';
import type { components, paths } from './schema.gen';

/** A type of the API, by its name on the server. */
export type Schema<Name extends keyof components['schemas']> = components['schemas'][Name];

export const SESSION_KEY = ['get', '/api/session'];

export const queryClient: QueryClient = new QueryClient({
  defaultOptions: {
    queries: {
      networkMode: 'always',
      retry: (failures, error) => failures < 1 && asApiError(error).status === 0,
    },
    mutations: { networkMode: 'always' },
  },
  // One change can move figures on many pages, so whatever is on show is read again.
  mutationCache: new MutationCache({
    onSuccess: (_data, _variables, _result, { meta }) => {
      if (meta?.refreshes !== false) void queryClient.invalidateQueries();
    },
  }),
});

export const client = createClient<paths>();

client.use({
  onRequest({ request }) {
    const token = queryClient.getQueryData<Schema<'SessionState'>>(SESSION_KEY)?.signedIn?.csrfToken;
    if (token && request.method !== 'GET') request.headers.set('X-CSRF-Token', token);
  },
  onResponse({ response }) {
    if (response.status === 401) void queryClient.invalidateQueries({ queryKey: SESSION_KEY });
  },
});

/** Typed `useQuery` and `useMutation` for every route. */
export const api = createQueryHooks(client);

/** The data of a call made with `client`; its error is thrown. */
export async function dataOf<T>(call: Promise<{ data?: T; error?: unknown }>): Promise<T> {
  const { data, error } = await call;
  if (error === undefined) return data as T;
  const failure = asApiError(error);
  throw Object.assign(new Error(failure.message), failure);
}
