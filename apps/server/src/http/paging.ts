import { IntegerField } from './fields';

export class PageQuery {
  @IntegerField({ optional: true, description: 'How many items to pass over; none by default.' })
  offset: number = 0;

  @IntegerField({ optional: true, min: 1, max: 5000, description: 'How many items to return; 100 by default.' })
  limit: number = 100;
}

/** One stretch of a list. `total` counts the whole list. */
export interface Page<T> {
  items: T[];
  total: number;
  offset: number;
  limit: number;
}

/** For items that a query has already cut to the page. */
export function page<T>(items: T[], total: number, { offset, limit }: PageQuery): Page<T> {
  return { items, total, offset, limit };
}

/** For a list that is held whole. */
export function pageOf<T>(all: readonly T[], query: PageQuery): Page<T> {
  return page(all.slice(query.offset, query.offset + query.limit), all.length, query);
}
