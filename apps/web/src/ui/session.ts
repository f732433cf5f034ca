import { present, type IsoDate } from '@milkpool/figures';
import { createContext, use } from 'react';
import type { Schema } from '../api';

export const SignedInContext = createContext<Schema<'SignedIn'> | null>(null);

export function useSignedIn(): Schema<'SignedIn'> {
  return present(use(SignedInContext), 'a signed-in user');
}

export function useCan(permission: Schema<'Permission'>): boolean {
  return useSignedIn().permissions.includes(permission);
}

/** The server's date, which is the one that deadlines are counted from. */
export function useToday(): IsoDate {
  return useSignedIn().today;
}
