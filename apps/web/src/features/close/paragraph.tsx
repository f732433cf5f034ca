import type { ReactNode } from 'react';
import { useOrder } from '../../ui';

/** A section of the chosen order: `.60` in order 126 is § 1126.60. */
export function Paragraph({ of }: { of: string }): ReactNode {
  return `§ ${1000 + useOrder()}${of}`;
}
