import type { Exact, IsoDate } from '@milkpool/figures';
import { DateField, DecimalField, ReasonField, TextField } from '../http';

export class MilkChoiceBody {
  @TextField({ description: 'For whose account the milk left the farm.' }) handlerId!: string;
  @TextField({ optional: true }) reportId?: string;
  @TextField({ optional: true, list: true }) producerIds?: string[];
  @TextField({ optional: true, description: 'Where it arrived. By default, any nonpool plant.' }) plantId?: string;
  @DateField({ optional: true }) from?: IsoDate;
  @DateField({ optional: true }) through?: IsoDate;
  @DecimalField({ optional: true, places: 4, description: 'Only the latest pickups, as many as come to this.' })
  pounds?: Exact;
}

export class DepoolingBody extends MilkChoiceBody {
  @ReasonField() reason!: string;
}
