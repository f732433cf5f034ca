import { IconDatabaseExport } from '@tabler/icons-react';
import type { PageRoute } from '../../shell/page-route';

export const routes: PageRoute[] = [
  {
    path: '/backup',
    permission: 'administer',
    load: () => import('./backup-page'),
    menu: { section: 'Administration', label: 'Backup', icon: IconDatabaseExport, rank: 30 },
  },
];
