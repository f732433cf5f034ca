import { ObjectField, TextField } from '../http';

export class CalculatorParams {
  @TextField()
  name!: string;
}

export class CalculationBody {
  @ObjectField({ description: 'The fields that GET /api/calculators lists for this calculator.' })
  input!: Record<string, unknown>;
}
