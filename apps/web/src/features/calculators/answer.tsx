import { Stack } from '@mantine/core';
import { useEffect, useRef, type ReactNode } from 'react';
import type { Schema } from '../../api';
import { Facts, Figure, Section, Steps } from '../../ui';
import { isRecord } from './entries';
import { inWords } from './words';

function shown(value: unknown): ReactNode {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value === 'string') return /^-?\d+(\.\d+)?$/.test(value) ? <Figure value={value} /> : value;
  return typeof value === 'number' ? value : null;
}

/** Each single figure under its heading. Lists are left to the steps, which go through them one by one. */
function figuresOf(answer: Record<string, unknown>, within = ''): [string, ReactNode][] {
  return Object.entries(answer).flatMap(([key, value]): [string, ReactNode][] =>
    isRecord(value) ? figuresOf(value, `${within}${key}-`) : [[inWords(within + key), shown(value)]],
  );
}

export function Answer({ answer }: { answer: Schema<'Calculation'> }): ReactNode {
  const top = useRef<HTMLDivElement>(null);
  // A long form leaves the answer out of sight, and a screen reader would not know that it had come.
  useEffect(() => top.current?.focus(), [answer]);
  return (
    <Stack ref={top} tabIndex={-1} gap="md" style={{ outline: 'none' }}>
      <Section title="Answer">
        <Facts facts={Object.fromEntries(figuresOf(answer))} />
      </Section>
      <Section title="Steps" flush>
        <Steps name="Steps" steps={answer.steps} />
      </Section>
    </Stack>
  );
}
