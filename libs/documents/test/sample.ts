import type { Document } from '../src';

export const sample = (parts: Partial<Document> = {}): Document => ({
  issuer: 'Federal Milk Order 126',
  title: 'Sample',
  period: 'March 2025',
  date: '2025-04-13',
  reference: 'Made up',
  facts: [],
  highlights: [],
  blocks: [],
  ...parts,
});
