import { useLocation, useRouter } from '@tanstack/react-router';
import type { MouseEvent, ReactNode } from 'react';
import type { Schema } from '../api';
import { useOrder, useSignedIn } from '../ui';
import { PAGE_ROUTES } from './feature-routes';
import { MENU_SECTIONS, type MenuEntry } from './page-route';

type Entry = MenuEntry & { to: string };

function entriesFor({ user, permissions }: Schema<'SignedIn'>): Entry[] {
  return PAGE_ROUTES.filter((route) => permissions.includes(route.permission))
    .flatMap(({ path, menu = [] }) => [menu].flat().map((entry) => ({ ...entry, to: entry.to ?? path })))
    .filter((entry) => entry.roles?.includes(user.role) ?? true)
    .sort((a, b) => a.rank - b.rank);
}

/** The entry that the address falls under most closely. */
function currentOf(entries: Entry[], pathname: string): Entry | undefined {
  const above = entries.filter(({ to }) => pathname === to || pathname.startsWith(`${to}/`));
  return above.sort((a, b) => b.to.length - a.to.length)[0];
}

function keepInView(link: HTMLElement | null): void {
  link?.scrollIntoView({ block: 'nearest' });
}

export function SideMenu({ onChoose }: { onChoose: () => void }): ReactNode {
  const entries = entriesFor(useSignedIn());
  const current = currentOf(entries, useLocation().pathname);
  const order = useOrder();
  const router = useRouter();

  function follow(event: MouseEvent, href: string): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    onChoose();
    void router.navigate({ href });
  }

  return MENU_SECTIONS.filter((section) => entries.some((entry) => entry.section === section)).map((section) => (
    <div key={section} role="group" aria-label={section}>
      <div className="menu-heading" aria-hidden>
        {section}
      </div>
      {entries
        .filter((entry) => entry.section === section)
        .map((entry) => {
          const href = `${entry.to}?order=${order}`;
          return (
            <a
              key={entry.to}
              href={href}
              ref={entry === current ? keepInView : undefined}
              className="menu-link"
              aria-current={entry === current ? 'page' : undefined}
              onClick={(event) => follow(event, href)}
            >
              <entry.icon size={16} stroke={1.6} />
              {entry.label}
            </a>
          );
        })}
    </div>
  ));
}
