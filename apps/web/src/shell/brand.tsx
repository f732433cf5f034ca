import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import mark from './mark.svg';

export function Brand(): ReactNode {
  return (
    <Group gap={8} wrap="nowrap">
      <img src={mark} alt="" width={24} height={24} />
      <Text fw={650} size="xl" lts="-0.02em">
        milkpool
      </Text>
    </Group>
  );
}
