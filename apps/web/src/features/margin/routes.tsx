import { IconUmbrella } from '@tabler/icons-react';
import type { PageRoute } from '../../shell/page-route';

export const routes: PageRoute[] = [
  {
    path: '/margin',
    permission: 'read',
    load: () => import('./margin-page'),
    menu: { section: 'Money', label: 'Margin programs', icon: IconUmbrella, rank: 70 },
  },
  { path: '/margin/$year/$producerId', permission: 'review', load: () => import('./premium-page') },
];
