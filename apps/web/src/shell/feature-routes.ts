import type { PageRoute } from './page-route';

const features = import.meta.glob<PageRoute[]>('../features/*/routes.tsx', { eager: true, import: 'routes' });

export const PAGE_ROUTES: PageRoute[] = Object.values(features).flat();
