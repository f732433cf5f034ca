import { blocking, indexBy, type Finding } from '@milkpool/figures';
import type { Distance } from '../month/book';
import { countyName, currentFips } from '../prices/counties';

/** The way from a farm's county, or from a plant, to the plant that received the milk. */
export interface Haul {
  from: 'farm' | 'plant';
  origin: string;
  plantId: string;
}

const FIPS_LENGTH = 5;

/** A county may be written with its former code, or without the zero that a spreadsheet drops. */
export function asCounty(origin: string): string {
  return currentFips(origin.padStart(FIPS_LENGTH, '0'));
}

export function originName({ from, origin }: Pick<Haul, 'from' | 'origin'>): string {
  return from === 'farm' ? countyName(origin) : `plant ${origin}`;
}

export function missingDistance(haul: Haul, cite: string, place: Partial<Finding>): Finding {
  const { origin, plantId } = haul;
  const message =
    `No distance is on file from ${originName(haul)} to ${plantId}, and the credit of ${cite} needs it. ` +
    `Add the miles to the distances table, with origin ${origin} and plant_id ${plantId}.`;
  return blocking('missing-distance', message, place);
}

export class Distances {
  private readonly asWritten: Map<string, Distance>;
  private readonly byCounty: Map<string, Distance>;

  /** Of two rows for one pair, the later counts. */
  constructor(rows: readonly Distance[]) {
    this.asWritten = indexBy(rows, ({ origin, plantId }) => `${origin}\t${plantId}`);
    this.byCounty = indexBy(rows, ({ origin, plantId }) => `${asCounty(origin)}\t${plantId}`);
  }

  /** Between two plants, a row for the way back serves as well. */
  find({ from, origin, plantId }: Haul): Distance | undefined {
    if (from === 'farm') return this.byCounty.get(`${asCounty(origin)}\t${plantId}`);
    return this.asWritten.get(`${origin}\t${plantId}`) ?? this.asWritten.get(`${plantId}\t${origin}`);
  }
}
