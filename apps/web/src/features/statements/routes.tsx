import { IconFileText } from '@tabler/icons-react';
import type { PageRoute } from '../../shell/page-route';

export const routes: PageRoute[] = [
  {
    path: '/documents',
    permission: 'read',
    load: () => import('./statements-page'),
    menu: { section: 'Month', label: 'Statements', icon: IconFileText, rank: 40 },
  },
];
