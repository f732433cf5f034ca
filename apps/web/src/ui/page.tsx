import { Box, Breadcrumbs, Group, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { Fragment, type ReactNode } from 'react';
import { PageLink, type Address } from './address';

interface PageProps {
  title: string;
  /** Beside the title: the state of the thing shown. */
  badge?: ReactNode;
  subtitle?: ReactNode;
  /** The pages above this one. */
  crumbs?: (Address & { label: string })[];
  actions?: ReactNode;
  children: ReactNode;
}

export function Page({ title, badge, subtitle, crumbs, actions, children }: PageProps): ReactNode {
  useDocumentTitle(`${title} · milkpool`);
  return (
    <Stack gap="md" maw={1480}>
      <Group justify="space-between" align="flex-end">
        <Stack gap={2} miw={0}>
          {crumbs && (
            <Breadcrumbs separatorMargin={6} mb={6}>
              {crumbs.map(({ label, ...address }) => (
                <PageLink key={label} {...address}>
                  {label}
                </PageLink>
              ))}
            </Breadcrumbs>
          )}
          <Group gap="sm">
            <Title order={1} lts="-0.015em">
              {title}
            </Title>
            {badge}
          </Group>
          {subtitle && (
            <Text c="dimmed" component="div">
              {subtitle}
            </Text>
          )}
        </Stack>
        {actions && (
          <Group gap="xs" align="flex-end">
            {actions}
          </Group>
        )}
      </Group>
      {children}
    </Stack>
  );
}

interface SectionProps {
  title?: string;
  note?: ReactNode;
  actions?: ReactNode;
  /** No padding, for a table that runs from edge to edge. */
  flush?: boolean;
  children: ReactNode;
}

export function Section({ title, note, actions, flush = false, children }: SectionProps): ReactNode {
  const headed = Boolean(title ?? note ?? actions);
  return (
    <section className="panel">
      {headed && (
        <Group justify="space-between" px="md" py="xs" gap="xs">
          <Box flex="1 1 12rem">
            {title && <Title order={2}>{title}</Title>}
            {note && (
              <Text c="dimmed" fz={12} component="div">
                {note}
              </Text>
            )}
          </Box>
          {actions && <Group gap="xs">{actions}</Group>}
        </Group>
      )}
      {flush ? (
        children
      ) : (
        <Box p="md" pt={headed ? 0 : 'md'}>
          {children}
        </Box>
      )}
    </section>
  );
}

/** A strip of headline figures. */
export function Stats({ children }: { children: ReactNode }): ReactNode {
  return <dl className="panel stats">{children}</dl>;
}

export function Stat({ label, note, children }: { label: string; note?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className="stat">
      <dt>{label}</dt>
      <dd className="stat-value">{children}</dd>
      {note && <dd className="stat-note">{note}</dd>}
    </div>
  );
}

/** Labelled values. One that is null or undefined is left out. */
export function Facts({ facts }: { facts: Record<string, ReactNode> }): ReactNode {
  const given = Object.entries(facts).filter(([, value]) => value !== null && value !== undefined);
  return (
    <dl className="facts">
      {given.map(([label, value]) => (
        <Fragment key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </Fragment>
      ))}
    </dl>
  );
}
