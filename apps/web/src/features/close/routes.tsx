import { IconCalendarCheck, IconChecklist, IconFlask, IconHome } from '@tabler/icons-react';
import type { PageRoute } from '../../shell/page-route';

export const routes: PageRoute[] = [
  {
    path: '/',
    permission: 'read',
    load: () => import('./home-page'),
    menu: { section: 'Month', label: 'What is due', icon: IconHome, rank: 10, roles: ['handler'] },
  },
  {
    path: '/close',
    permission: 'review',
    load: () => import('./close-page'),
    menu: { section: 'Month', label: 'Close', icon: IconChecklist, rank: 10 },
  },
  {
    path: '/months',
    permission: 'read',
    load: () => import('./months-page'),
    menu: { section: 'Month', label: 'Closed months', icon: IconCalendarCheck, rank: 20 },
  },
  {
    path: '/what-if',
    permission: 'operate',
    load: () => import('./what-if-page'),
    menu: { section: 'Month', label: 'What if', icon: IconFlask, rank: 30 },
  },
  { path: '/months/$month', permission: 'read', load: () => import('./month-page') },
  { path: '/months/$month/reports/$reportId', permission: 'read', load: () => import('./report-page') },
  {
    path: '/months/$month/reports/$reportId/checks/$producerId',
    permission: 'read',
    load: () => import('./check-page'),
  },
];
