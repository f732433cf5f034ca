import { IconScale } from '@tabler/icons-react';
import type { PageRoute } from '../../shell/page-route';

export const routes: PageRoute[] = [
  {
    path: '/regulation',
    permission: 'read',
    load: () => import('./regulation-page'),
    menu: { section: 'Month', label: 'Pool status', icon: IconScale, rank: 60 },
  },
];
