import { IconArrowsExchange, IconBuildingBank, IconCashBanknote, IconNotebook } from '@tabler/icons-react';
import type { PageRoute } from '../../shell/page-route';

export const routes: PageRoute[] = [
  {
    path: '/accounts',
    permission: 'review',
    load: () => import('./aging-page'),
    menu: { section: 'Money', label: 'Accounts', icon: IconNotebook, rank: 10 },
  },
  { path: '/accounts/$handlerId', permission: 'read', load: () => import('./account-page') },
  {
    path: '/account',
    permission: 'read',
    load: () => import('./own-account-page'),
    menu: { section: 'Money', label: 'Account', icon: IconNotebook, rank: 10, roles: ['handler'] },
  },
  {
    path: '/payments',
    permission: 'read',
    load: () => import('./payments-page'),
    menu: { section: 'Money', label: 'Payments', icon: IconArrowsExchange, rank: 20 },
  },
  {
    path: '/payouts',
    permission: 'review',
    load: () => import('./payouts-page'),
    menu: { section: 'Money', label: 'Payouts', icon: IconCashBanknote, rank: 30 },
  },
  {
    path: '/funds',
    permission: 'review',
    load: () => import('./funds-page'),
    menu: { section: 'Money', label: 'Funds', icon: IconBuildingBank, rank: 40 },
  },
  { path: '/funds/ledger', permission: 'review', load: () => import('./ledger-page') },
  { path: '/funds/unclaimed', permission: 'review', load: () => import('./unclaimed-page') },
];
