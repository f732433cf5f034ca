import { IconHistory, IconSearch, IconShieldCheck } from '@tabler/icons-react';
import type { PageRoute } from '../../shell/page-route';

export const routes: PageRoute[] = [
  {
    path: '/search',
    permission: 'review',
    load: () => import('./search-page'),
    menu: { section: 'Audit', label: 'Search', icon: IconSearch, rank: 10 },
  },
  {
    path: '/log',
    permission: 'review',
    load: () => import('./log-page'),
    menu: { section: 'Audit', label: 'Change log', icon: IconHistory, rank: 20 },
  },
  {
    path: '/verify',
    permission: 'review',
    load: () => import('./verify-page'),
    menu: { section: 'Audit', label: 'Verify', icon: IconShieldCheck, rank: 30 },
  },
  { path: '/months/$month/compare', permission: 'read', load: () => import('./compare-page') },
];
