import { IconTruck } from '@tabler/icons-react';
import type { PageRoute } from '../../shell/page-route';

export const routes: PageRoute[] = [
  {
    path: '/credits',
    permission: 'read',
    load: () => import('./credits-page'),
    menu: { section: 'Money', label: 'Credits', icon: IconTruck, rank: 50 },
  },
];
