import { Box, Group } from '@mantine/core';
import type { ReactNode } from 'react';

/** They differ in lightness as well as hue, so that they can be told apart without color. */
export const SERIES_COLORS = ['#1f5fa8', '#4fb3a5', '#e0a030', '#7b5aa6', '#18202b', '#c8574d', '#8b96a5'];

export function Swatch({ index, children }: { index: number; children: ReactNode }): ReactNode {
  return (
    <Group component="span" gap={6} wrap="nowrap">
      <Box component="span" w={9} h={9} bdrs={2} flex="none" bg={SERIES_COLORS[index % SERIES_COLORS.length]} />
      {children}
    </Group>
  );
}
