import { IconPercentage } from '@tabler/icons-react';
import type { PageRoute } from '../../shell/page-route';

export const routes: PageRoute[] = [
  {
    path: '/debts',
    permission: 'read',
    load: () => import('./debts-page'),
    menu: { section: 'Money', label: 'Debts', icon: IconPercentage, rank: 60 },
  },
  { path: '/debts/$debtId', permission: 'read', load: () => import('./debt-page') },
  { path: '/interest-rates', permission: 'read', load: () => import('./rates-page') },
];
