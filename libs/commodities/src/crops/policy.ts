import { field } from '@milkpool/figures';
import { z } from 'zod';

export const policy = z.strictObject({
  cropYear: z.int().min(1000).max(9999).meta({ title: 'Crop year' }),
  plan: z.enum(['individual', 'catastrophic', 'supplemental', 'area-revenue', 'area-yield']).meta({ title: 'Plan' }),
  coveragePct: z
    .int()
    .min(50)
    .max(95)
    .multipleOf(5, 'must be a multiple of 5, under 7 U.S.C. 1508(e)(3)')
    .optional()
    .meta({ title: 'Coverage level (%)' }),
  unit: z.enum(['basic', 'optional', 'enterprise', 'whole-farm']).default('basic').meta({ title: 'Unit' }),
  premium: field.money('Premium before expenses ($)'),
  expenses: field.money('Operating and administrative expenses ($)').optional(),
  basicUnitPremium: field.money('Premium for the same acres in basic units ($)').optional(),
  beginningYear: z.int().min(1).optional().meta({ title: "Beginning farmer's crop year (1 for the first)" }),
  veteran: z.boolean().default(false).meta({ title: 'Qualifies as a veteran farmer' }),
});

export type Policy = z.output<typeof policy>;
