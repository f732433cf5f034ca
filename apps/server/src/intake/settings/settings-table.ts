import { dec } from '@milkpool/figures';
import { column, Column, looseName, nearestName, quoted, Unreadable } from '@milkpool/tables';
import { bookColumn } from '../catalog/columns';
import { defineTable, type TableDefinition } from '../catalog/table-definition';
import type { SettingDefinition } from './settings';

type SettingColumns = Pick<typeof bookColumn, 'month' | 'order'> & Record<'name' | 'value', Column<string>>;

function nameColumn(known: ReadonlyMap<string, SettingDefinition>): Column<string> {
  const traits = {
    kind: 'choice' as const,
    aliases: ['setting'],
    get choices(): string[] {
      return [...known.keys()];
    },
  };
  return new Column(traits, (text) => {
    const name = traits.choices.find((each) => looseName(each) === looseName(text));
    return name ?? new Unreadable(`is not a setting. The nearest is ${nearestName(text, traits.choices)}.`);
  });
}

/** The table of the settings in `known`, which may still grow. */
export function settingsTableOf(known: ReadonlyMap<string, SettingDefinition>): TableDefinition<SettingColumns> {
  const text = column.text({ help: 'Rates are dollars per hundredweight, and percentages are out of 100.' });
  return defineTable({
    name: 'settings',
    title: 'Settings',
    description:
      "An order's rates, estimates and opening balances. A rate stays in force until a later month changes it.",
    columns: {
      month: bookColumn.month,
      order: bookColumn.order,
      name: nameColumn(known),
      value: new Column({ ...text.traits, numeric: true }, text.read),
    },
    replaces: { key: ['order', 'month', 'name'] },
    complete(row, report) {
      const kind = known.get(row.name)?.value ?? text;
      const value = kind.read(row.value, report.mark);
      if (value instanceof Unreadable) {
        report.refuse('value', `${quoted(row.value)} for ${row.name} ${value.reason}`);
        return row;
      }
      if (kind.traits.unit === 'percent' && dec(value).gt(0) && dec(value).lt(1)) {
        report.refuse('value', `${quoted(row.value)} for ${row.name} looks like a fraction. Write 68 for 68 percent.`);
      }
      return { ...row, value };
    },
  });
}
