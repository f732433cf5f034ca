import { present, type IsoDate } from '@milkpool/figures';
import { createContext, use } from 'react';
import type { Schema } from '../api';

export type SignedIn = Schema<'SignedIn'> & { orders: Schema<'OrderStatus'>[] };

export const SignedInContext = createContext<SignedIn | null>(null);

export function useSignedIn(): SignedIn {
  return present(use(SignedInContext), 'a signed-in user');
}

export function useCan(permission: Schema<'Permission'>): boolean {
  return useSignedIn().permissions.includes(permission);
}

/** The server's date, which is the one that deadlines are counted from. */
export function useToday(): IsoDate {
  return useSignedIn().today;
}
