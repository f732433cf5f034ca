import { NativeSelect } from '@mantine/core';
import { useLocation, useNavigate, useParams } from '@tanstack/react-router';
import { useEffect, type ReactNode } from 'react';
import { useOrder, useSearchParam, useSignedIn } from '../ui';
import { rememberOrder } from '../ui/address';
import { PAGE_ROUTES } from './feature-routes';

/** Another order does not hold the object on show, so go up to the nearest page that names none. */
function nearestList(pathname: string): string {
  const lists = PAGE_ROUTES.flatMap(({ path, menu = [] }) => [path, ...[menu].flat().map((entry) => entry.to ?? path)]);
  const above = lists.filter((path) => pathname === path || pathname.startsWith(`${path}/`));
  return above.sort((a, b) => b.length - a.length)[0] ?? '/';
}

export function OrderPicker(): ReactNode {
  const { orders } = useSignedIn();
  const order = useOrder();
  const [inAddress, putInAddress] = useSearchParam('order');
  const { pathname } = useLocation();
  const params: Record<string, string> = useParams({ strict: false });
  const namesObject = Object.keys(params).length > 0;
  const navigate = useNavigate();

  useEffect(() => {
    rememberOrder(order);
    if (inAddress !== String(order)) putInAddress(String(order));
  }, [order, inAddress, putInAddress]);

  const groups = [true, false].map((inUse) => ({
    group: inUse ? 'In use' : 'Nothing filed',
    items: orders
      .filter((each) => each.inUse === inUse)
      .map((each) => ({ value: String(each.order), label: `Order ${each.order} · ${each.name}` })),
  }));

  function choose(chosen: string): void {
    void navigate({ href: `${namesObject ? nearestList(pathname) : pathname}?order=${chosen}` });
  }

  return (
    <NativeSelect
      aria-label="Order"
      data={groups.filter(({ items }) => items.length > 0)}
      value={String(order)}
      onChange={(event) => choose(event.currentTarget.value)}
      styles={{ input: { fontWeight: 600 } }}
    />
  );
}
