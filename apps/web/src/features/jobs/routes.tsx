import { IconActivity } from '@tabler/icons-react';
import type { PageRoute } from '../../shell/page-route';

export const routes: PageRoute[] = [
  {
    path: '/jobs',
    permission: 'review',
    load: () => import('./jobs-page'),
    menu: { section: 'Administration', label: 'Jobs', icon: IconActivity, rank: 20 },
  },
];
