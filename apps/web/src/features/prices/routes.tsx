import { IconChartLine, IconGavel, IconMapPin, IconReceipt2, IconTag } from '@tabler/icons-react';
import type { PageRoute } from '../../shell/page-route';

export const routes: PageRoute[] = [
  {
    path: '/prices',
    permission: 'read',
    load: () => import('./prices-page'),
    menu: { section: 'Prices', label: 'Class prices', icon: IconTag, rank: 10 },
  },
  {
    path: '/price-history',
    permission: 'read',
    load: () => import('./history-page'),
    menu: { section: 'Prices', label: 'Price history', icon: IconChartLine, rank: 20 },
  },
  {
    path: '/counties',
    permission: 'read',
    load: () => import('./counties-page'),
    menu: { section: 'Prices', label: 'Counties', icon: IconMapPin, rank: 30 },
  },
  {
    path: '/rules',
    permission: 'read',
    load: () => import('./rules-page'),
    menu: { section: 'Prices', label: 'Order rules', icon: IconGavel, rank: 40 },
  },
  { path: '/price-sources', permission: 'review', load: () => import('./sources-page') },
  {
    path: '/price-survey',
    permission: 'review',
    load: () => import('./survey-page'),
    menu: { section: 'Tools', label: 'Price survey', icon: IconReceipt2, rank: 60 },
  },
];
