import { IconUsers } from '@tabler/icons-react';
import type { PageRoute } from '../../shell/page-route';

export const routes: PageRoute[] = [
  {
    path: '/users',
    permission: 'administer',
    load: () => import('./users-page'),
    menu: { section: 'Administration', label: 'Users', icon: IconUsers, rank: 10 },
  },
  { path: '/profile', permission: 'read', load: () => import('./profile-page') },
];
