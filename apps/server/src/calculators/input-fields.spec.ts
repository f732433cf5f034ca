import { field, type Calculator } from '@milkpool/figures';
import { z } from 'zod';
import { inputFields } from './input-fields';

const fieldFor = (schema) => inputFields({ input: z.strictObject({ x: schema }) } as unknown as Calculator)[0];

describe('inputFields', () => {
  it.each([
    [field.money('Fee'), { kind: 'decimal', title: 'Fee', required: true }],
    [field.date('Due').optional(), { kind: 'date', title: 'Due', required: false }],
    [field.month('Month'), { kind: 'month' }],
    [z.int(), { kind: 'integer' }],
    [z.string(), { kind: 'text' }],
    [z.boolean().default(true), { kind: 'flag', required: false, fallback: true }],
    [z.enum(['a', 'b']).default('b'), { kind: 'choice', choices: ['a', 'b'], fallback: 'b' }],
    [z.union([z.literal(5), z.literal(6)]), { kind: 'choice', choices: [5, 6] }],
    [z.array(field.decimal('Quote')), { kind: 'list', item: { kind: 'decimal', title: 'Quote' } }],
    [z.array(z.object({ on: field.date('On') })), { item: { kind: 'group', fields: [{ name: 'on', kind: 'date' }] } }],
  ])('describes field %#', (schema, expected) => {
    expect(fieldFor(schema)).toMatchObject(expected);
  });

  it('fails on a schema that no form can draw', () => {
    expect(() => fieldFor(z.unknown())).toThrow('No form field');
  });
});
