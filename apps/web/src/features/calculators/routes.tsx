import { IconCalculator } from '@tabler/icons-react';
import type { PageRoute } from '../../shell/page-route';

export const routes: PageRoute[] = [
  {
    path: '/calculators',
    permission: 'read',
    load: () => import('./calculators-page'),
    menu: { section: 'Tools', label: 'Calculators', icon: IconCalculator, rank: 20 },
  },
];
