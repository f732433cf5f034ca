/** Why a cell cannot be read. It is returned, not thrown, because one file may hold thousands. */
export class Unreadable {
  /** @param reason Follows the quoted value: `is not a date. Write it like 2025-03-09.` */
  constructor(readonly reason: string) {}
}
