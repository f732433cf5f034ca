import { z } from 'zod';
import { defineCalculator, field } from './calculator';

const calculator = defineCalculator({
  name: 'sample',
  title: 'Sample',
  law: 'None',
  input: z.strictObject({
    due: field.date('Due'),
    month: field.month('Month').optional(),
    amount: field.money('Amount').optional(),
    year: z.int().min(2014).max(2031).optional(),
    plan: z.enum(['basic', 'optional']).optional(),
    lockIn: z.boolean().optional(),
    name: z.string().max(3).optional(),
    sales: z
      .array(z.strictObject({ head: z.int() }))
      .min(1)
      .optional(),
  }),
  example: { due: '2025-03-09' },
  calculate: () => ({ steps: [] }),
});

describe('a calculator given bad input', () => {
  it.each([
    [{ due: undefined }, 'due: is required'],
    [{ due: 20250309 }, 'due: must be a date, written like "2025-03-09"'],
    [{ due: '2025-02-29' }, 'due: must be a date, written like "2025-03-09"'],
    [{ month: null }, 'month: must be a month, written like "2025-03"'],
    [{ amount: true }, 'amount: must be dollars and cents, not negative, written like "12.50"'],
    [{ year: '2019' }, 'year: must be a whole number, written without quotes'],
    [{ year: 2019.5 }, 'year: must be a whole number, written without quotes'],
    [{ year: 2013 }, 'year: must be at least 2014'],
    [{ year: 2032 }, 'year: must be at most 2031'],
    [{ plan: 'whole' }, 'plan: must be one of "basic", "optional"'],
    [{ lockIn: 'yes' }, 'lockIn: must be true or false'],
    [{ name: 7 }, 'name: must be text, written in quotes'],
    [{ name: 'four' }, 'name: must have at most 3 characters'],
    [{ sales: {} }, 'sales: must be a list, written in [ ]'],
    [{ sales: [] }, 'sales: must hold at least 1 item'],
    [{ sales: [3] }, 'sales[0]: must be an object, written in { }'],
    [{ sales: [{ head: 1, heads: 2 }] }, 'sales[0]: has no field named "heads"'],
  ])('names the field and what it needs: %j', (fields, problem) => {
    expect(() => calculator.run({ due: '2025-03-09', ...fields })).toThrow(`sample cannot use this input. ${problem}.`);
  });
});
