import { Group, type ButtonProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { client } from '../../api';
import { DownloadButton } from '../../ui';

const FORMATS = [
  { format: 'xlsx', label: 'Excel' },
  { format: 'csv', label: 'CSV' },
] as const;

/** Blank files of a table. */
export function TemplateButtons({ table, compact }: { table: string; compact?: boolean }): ReactNode {
  const style: ButtonProps = compact ? { variant: 'subtle', size: 'compact-xs' } : {};
  return (
    <Group gap={compact ? 4 : 'xs'} wrap="nowrap">
      {FORMATS.map(({ format, label }) => (
        <DownloadButton
          key={format}
          {...style}
          aria-label={`Blank ${label} file of ${table}`}
          file={() =>
            client.GET('/api/tables/{table}/template', {
              params: { path: { table }, query: { format } },
              parseAs: 'blob',
            })
          }
        >
          {compact ? label : `Blank ${label}`}
        </DownloadButton>
      ))}
    </Group>
  );
}
