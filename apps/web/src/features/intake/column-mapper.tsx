import { Button, Group, NativeSelect, SimpleGrid, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { asFormData, client, dataOf, type Schema } from '../../api';
import { Grid, Loaded, Section, type Column } from '../../ui';
import { CellInput } from './cell-input';
import { WithTable, type Table, type Values } from './tables';

type Heading = Schema<'FileHeadings'>['headings'][number];
type Upload = Schema<'UploadBody'>;

interface MapperProps {
  upload: Upload;
  /** Whether the names will be remembered, which needs a handler. */
  remembered: boolean;
  onImport: (upload: Upload) => void;
}

function pairs(values: Values): string[] {
  return Object.entries(values).map(([name, value]) => `${name}=${value}`);
}

function Choices({
  table,
  headings,
  upload,
  onImport,
}: MapperProps & { table: Table; headings: Heading[] }): ReactNode {
  const [chosen, setChosen] = useState(new Map<string, string>());
  const [filled, setFilled] = useState<Values>({});
  const meaningOf = ({ heading, column }: Heading): string => chosen.get(heading) ?? column ?? '';
  const absent = table.columns.filter(
    ({ name, kind, required }) => required && kind !== 'decimal' && !headings.map(meaningOf).includes(name),
  );
  const options = [
    { value: '', label: 'Pass it over' },
    ...table.columns.map(({ name, label }) => ({ value: name, label })),
  ];

  const columns: Column<Heading>[] = [
    { header: 'Heading in the file', value: ({ heading }) => heading },
    { header: 'First values', value: ({ cells }) => cells.filter(Boolean).join(' · ') },
    {
      header: 'Read as',
      width: 260,
      render: (row) => (
        <NativeSelect
          aria-label={`Read ${row.heading} as`}
          data={options}
          value={meaningOf(row)}
          onChange={(event) => setChosen(new Map(chosen).set(row.heading, event.currentTarget.value))}
        />
      ),
    },
  ];
  const set = pairs(Object.fromEntries(absent.flatMap(({ name }) => (filled[name] ? [[name, filled[name]]] : []))));
  return (
    <>
      <Grid name="Headings" columns={columns} rows={headings} />
      <Stack p="md" gap="sm">
        {absent.length > 0 && <Text>If the file has no such column, give the value that all its rows share.</Text>}
        <SimpleGrid cols={{ base: 1, sm: 4 }} style={{ alignItems: 'end' }}>
          {absent.map((column) => (
            <CellInput
              key={column.name}
              column={{ ...column, required: false }}
              value={filled[column.name] ?? ''}
              onChange={(value) => setFilled({ ...filled, [column.name]: value })}
            />
          ))}
        </SimpleGrid>
        <Group>
          <Button
            onClick={() => onImport({ ...upload, table: table.name, map: pairs(Object.fromEntries(chosen)), set })}
          >
            Import with these columns
          </Button>
        </Group>
      </Stack>
    </>
  );
}

/** Lets the sender of one file say what its headings mean. */
export function ColumnMapper(props: MapperProps): ReactNode {
  const { upload, remembered } = props;
  const file = upload.files[0] as File | undefined;
  const query = useQuery({
    queryKey: ['headings', file?.name, file?.lastModified, upload.table, upload.handlerId, upload.map],
    queryFn: () => dataOf(client.POST('/api/imports/headings', { body: upload, bodySerializer: asFormData })),
    staleTime: Infinity,
    gcTime: 0,
  });
  const note = remembered
    ? 'Your choices are remembered for the next file.'
    : 'Name a handler above to have them remembered.';
  return (
    <Section title="Match the columns" note={note} flush>
      <Loaded query={query}>
        {({ table, headings }) => (
          <WithTable name={table}>{(found) => <Choices {...props} table={found} headings={headings} />}</WithTable>
        )}
      </Loaded>
    </Section>
  );
}
