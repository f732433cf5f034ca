import { Group } from '@mantine/core';
import type { ComponentProps, ReactNode } from 'react';
import type { Schema } from '../../api';
import { DownloadButton, type OrderNumber } from '../../ui';

export type Format = Schema<'DocumentListing'>['formats'][number];

/** The revision of a month whose documents are shown. */
export interface Shown {
  order: OrderNumber;
  month: string;
  revision?: number;
}

interface FormatButtonsProps {
  /** Names the document for screen readers. */
  name: string;
  formats: Format[];
  file: (format: Format) => ReturnType<ComponentProps<typeof DownloadButton>['file']>;
}

export function FormatButtons({ name, formats, file }: FormatButtonsProps): ReactNode {
  return (
    <Group gap={4} wrap="nowrap">
      {formats.map((format) => (
        <DownloadButton
          key={format}
          size="compact-xs"
          variant="subtle"
          aria-label={`${name}, ${format.toUpperCase()}`}
          file={() => file(format)}
        >
          {format.toUpperCase()}
        </DownloadButton>
      ))}
    </Group>
  );
}
