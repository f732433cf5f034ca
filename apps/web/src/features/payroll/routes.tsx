import { IconBuildingEstate, IconReceipt2 } from '@tabler/icons-react';
import type { PageRoute } from '../../shell/page-route';

export const routes: PageRoute[] = [
  {
    path: '/payroll',
    permission: 'read',
    load: () => import('./payroll-page'),
    menu: { section: 'Money', label: 'Payroll', icon: IconReceipt2, rank: 44 },
  },
  {
    path: '/bank',
    permission: 'review',
    load: () => import('./bank-page'),
    menu: { section: 'Money', label: 'Bank files', icon: IconBuildingEstate, rank: 46 },
  },
];
