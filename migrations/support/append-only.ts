/**
 * SQL that makes Postgres refuse UPDATE, DELETE and TRUNCATE on a table.
 * A column in `setOnce` may go from null to a value, and never change again.
 */
export function appendOnly(table: string, { setOnce = [] }: { setOnce?: string[] } = {}): string {
  const onUpdate =
    setOnce.length === 0
      ? 'FOR EACH STATEMENT EXECUTE FUNCTION refuse_change()'
      : `FOR EACH ROW EXECUTE FUNCTION refuse_change_except(${setOnce.map((column) => `'${column}'`).join(', ')})`;
  return `
    CREATE TRIGGER refuse_update BEFORE UPDATE ON ${table} ${onUpdate};
    CREATE TRIGGER refuse_removal BEFORE DELETE OR TRUNCATE ON ${table}
      FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
  `;
}
