import { Button, type ButtonProps } from '@mantine/core';
import { present, sortBy } from '@milkpool/figures';
import { Link, useLocation, useNavigate, useParams } from '@tanstack/react-router';
import { useCallback, useState, type ReactNode } from 'react';
import type { Schema } from '../api';
import { useSignedIn } from './session';

export type OrderNumber = Schema<'OrderStatus'>['order'];

type Values = Record<string, string | number | null | undefined>;

export interface Address {
  /** A route's path: `/months/$month`. */
  to: string;
  params?: Values;
  /** The chosen order is kept unless this names another. */
  search?: Values;
}

function asText(values: Values = {}): Record<string, string> {
  const given = Object.entries(values).filter(([, value]) => value !== undefined && value !== null && value !== '');
  return Object.fromEntries(given.map(([name, value]) => [name, String(value)]));
}

export function usePathParam(name: string): string {
  const params: Record<string, string> = useParams({ strict: false });
  return present(params[name], `$${name} in the route's path`);
}

/** A value kept in the address, so that the view can be bookmarked. Null or empty text removes it. */
export function useSearchParam(name: string): [string | undefined, (value: string | null | undefined) => void] {
  const value = new URLSearchParams(useLocation({ select: (place) => place.searchStr })).get(name);
  const navigate = useNavigate();
  // The address changes a moment later. Until then the new value is held here, or a text box would lose keystrokes.
  const [pending, setPending] = useState<{ value: string | undefined } | null>(null);
  const setValue = useCallback(
    (next: string | null | undefined) => {
      const search = (before: Values): Values => asText({ ...before, [name]: next });
      const change = { value: next || undefined };
      setPending(change);
      void navigate({ to: '.', search, replace: true, resetScroll: false }).finally(() =>
        setPending((latest) => (latest === change ? null : latest)),
      );
    },
    [name, navigate],
  );
  return [pending ? pending.value : (value ?? undefined), setValue];
}

const LAST_ORDER = 'milkpool.order';

export function rememberOrder(order: OrderNumber): void {
  localStorage.setItem(LAST_ORDER, String(order));
}

/** The order in the address; failing that, the one last used, or the one with the oldest month to close. */
export function useOrderStatus(): Schema<'OrderStatus'> {
  const { orders } = useSignedIn();
  const [inAddress] = useSearchParam('order');
  const named = (text: string | null | undefined): Schema<'OrderStatus'> | undefined =>
    orders.find((each) => String(each.order) === text);
  const inUse = sortBy(
    orders.filter((each) => each.inUse),
    (each) => each.openMonth,
  );
  const usual = inUse.find((each) => each === named(localStorage.getItem(LAST_ORDER))) ?? inUse[0];
  return present(named(inAddress) ?? usual ?? orders[0], 'an order for this user');
}

export function useOrder(): OrderNumber {
  return useOrderStatus().order;
}

interface Target {
  to: string;
  params: Record<string, string>;
  search: Record<string, string>;
}

function targetOf({ to, params, search }: Address, order: OrderNumber): Target {
  return { to, params: asText(params), search: { order: String(order), ...asText(search) } };
}

export function useGo(): (address: Address) => void {
  const navigate = useNavigate();
  const order = useOrder();
  return useCallback((address) => void navigate(targetOf(address, order)), [navigate, order]);
}

export function PageLink({ children, ...address }: Address & { children: ReactNode }): ReactNode {
  return (
    <Link {...targetOf(address, useOrder())} className="link" activeOptions={{ exact: true }}>
      {children}
    </Link>
  );
}

export function LinkButton({ to, params, search, ...button }: Address & ButtonProps): ReactNode {
  const target = targetOf({ to, params, search }, useOrder());
  return <Button variant="default" {...button} renderRoot={(props: object) => <Link {...target} {...props} />} />;
}
