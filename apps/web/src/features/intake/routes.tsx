import {
  IconBuildingFactory2,
  IconBuildingStore,
  IconFiles,
  IconForms,
  IconTable,
  IconTractor,
  IconUpload,
} from '@tabler/icons-react';
import type { MenuEntry, PageRoute } from '../../shell/page-route';

const OFFICE: MenuEntry['roles'] = ['administrator', 'staff', 'auditor'];

export const routes: PageRoute[] = [
  {
    path: '/upload',
    permission: 'file',
    load: () => import('./upload-page'),
    menu: { section: 'Filing', label: 'Upload files', icon: IconUpload, rank: 10 },
  },
  {
    path: '/report-form',
    permission: 'file',
    load: () => import('./report-form-page'),
    menu: { section: 'Filing', label: 'Report form', icon: IconForms, rank: 12 },
  },
  {
    path: '/tables',
    permission: 'read',
    load: () => import('./tables-page'),
    menu: { section: 'Filing', label: 'Tables', icon: IconTable, rank: 14 },
  },
  {
    path: '/submissions',
    permission: 'read',
    load: () => import('./submissions-page'),
    menu: { section: 'Filing', label: 'Submissions', icon: IconFiles, rank: 16 },
  },
  { path: '/submissions/$id', permission: 'read', load: () => import('./submission-page') },
  {
    path: '/tables/$table',
    permission: 'read',
    load: () => import('./table-page'),
    menu: [
      {
        section: 'Registry',
        label: 'Handlers',
        icon: IconBuildingStore,
        rank: 10,
        roles: OFFICE,
        to: '/tables/handlers',
      },
      {
        section: 'Registry',
        label: 'Plants',
        icon: IconBuildingFactory2,
        rank: 12,
        roles: OFFICE,
        to: '/tables/plants',
      },
      { section: 'Registry', label: 'Producers', icon: IconTractor, rank: 14, roles: OFFICE, to: '/tables/producers' },
    ],
  },
];
