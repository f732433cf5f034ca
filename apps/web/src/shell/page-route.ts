import type { ComponentType } from 'react';
import type { Schema } from '../api';

export const MENU_SECTIONS = [
  'Month',
  'Filing',
  'Money',
  'Prices',
  'Registry',
  'Audit',
  'Tools',
  'Administration',
] as const;

export interface MenuEntry {
  section: (typeof MENU_SECTIONS)[number];
  label: string;
  icon: ComponentType<{ size?: number; stroke?: number }>;
  /** Lower comes first within the section. */
  rank: number;
  /** Shows the entry to fewer roles than may open the page. */
  roles?: Schema<'User'>['role'][];
  /** Where the entry leads, if the route's path has parameters: `/tables/handlers`. */
  to?: string;
}

/** A page. Each `features/<area>/routes.tsx` exports a list of these as `routes`. */
export interface PageRoute {
  /** `/months/$month` */
  path: string;
  permission: Schema<'Permission'>;
  load: () => Promise<{ default: ComponentType }>;
  menu?: MenuEntry | MenuEntry[];
}
