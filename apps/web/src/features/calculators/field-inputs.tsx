import { ActionIcon, Box, Button, Fieldset, Group, SimpleGrid, Stack, Text } from '@mantine/core';
import { IconPlus, IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { entriesOf, entryOf, isRecord, type Entries, type Entry, type Field } from './entries';
import { SingleInput } from './single-input';

interface Place {
  /** As the server names a field: `days[0].sales`. */
  path: string;
  errors: Record<string, string>;
}

interface FieldProps extends Place {
  field: Field;
  entry: Entry;
  onChange: (entry: Entry) => void;
}

interface FieldInputsProps extends Place {
  fields: Field[];
  entries: Entries;
  onChange: (entries: Entries) => void;
}

function AddButton({ label, onClick }: { label: string; onClick: () => void }): ReactNode {
  return (
    <Button
      variant="subtle"
      size="compact-sm"
      leftSection={<IconPlus size={14} />}
      onClick={onClick}
      style={{ alignSelf: 'flex-start' }}
    >
      {label}
    </Button>
  );
}

function Removable({
  name,
  onRemove,
  children,
}: {
  name: string;
  onRemove: () => void;
  children: ReactNode;
}): ReactNode {
  return (
    <Group role="group" aria-label={name} gap="xs" wrap="nowrap" align="flex-start">
      <Box flex={1} miw={0}>
        {children}
      </Box>
      <ActionIcon variant="subtle" color="gray" mt={22} aria-label={`Remove ${name}`} onClick={onRemove}>
        <IconX size={16} />
      </ActionIcon>
    </Group>
  );
}

function Frame({ title, error, children }: { title: string; error?: string; children: ReactNode }): ReactNode {
  return (
    <Fieldset legend={title} p="xs" pt={4} miw={0}>
      <Stack gap="xs">
        {children}
        {error && (
          <Text c="red.9" fz={12}>
            {error}
          </Text>
        )}
      </Stack>
    </Fieldset>
  );
}

/** A group's members, or a single value. */
function Contents({ field, entry, path, errors, onChange }: FieldProps): ReactNode {
  if (!isRecord(entry)) return <SingleInput field={field} entry={entry} error={errors[path]} onChange={onChange} />;
  return <FieldInputs fields={field.fields ?? []} entries={entry} path={path} errors={errors} onChange={onChange} />;
}

function ListInput({ field, entry, path, errors, onChange }: FieldProps): ReactNode {
  const { title, item } = field;
  if (!item || !Array.isArray(entry)) return null;
  const rows = entry.map((each, index) => (
    <Removable key={index} name={`${title} ${index + 1}`} onRemove={() => onChange(entry.toSpliced(index, 1))}>
      <Contents
        field={item}
        entry={each}
        path={`${path}[${index}]`}
        errors={errors}
        onChange={(next) => onChange(entry.with(index, next))}
      />
    </Removable>
  ));
  const add = (): void => onChange([...entry, entryOf(item)]);
  if (rows.length === 0 && !field.required) return <AddButton label={title} onClick={add} />;
  return (
    <Frame title={title} error={errors[path]}>
      {item.kind === 'group' ? rows : <Columns narrow>{rows}</Columns>}
      <AddButton label="Add" onClick={add} />
    </Frame>
  );
}

function GroupInput(props: FieldProps): ReactNode {
  const { field, entry, path, errors, onChange } = props;
  if (entry === null) return <AddButton label={field.title} onClick={() => onChange(entriesOf(field.fields ?? []))} />;
  const contents = <Contents {...props} />;
  return (
    <Frame title={field.title} error={errors[path]}>
      {field.required ? (
        contents
      ) : (
        <Removable name={field.title} onRemove={() => onChange(null)}>
          {contents}
        </Removable>
      )}
    </Frame>
  );
}

function Columns({ narrow, children }: { narrow: boolean; children: ReactNode }): ReactNode {
  return (
    <SimpleGrid minColWidth={narrow ? 120 : 230} spacing="xs" style={{ alignItems: 'end' }}>
      {children}
    </SimpleGrid>
  );
}

const SHORT_TITLE = 16;

/** Single values side by side, and then each list and group in a frame of its own. */
export function FieldInputs({ fields, entries, path, errors, onChange }: FieldInputsProps): ReactNode {
  const propsOf = (field: Field): FieldProps => ({
    field,
    entry: entries[field.name] ?? null,
    path: path ? `${path}.${field.name}` : field.name,
    errors,
    onChange: (entry) => onChange({ ...entries, [field.name]: entry }),
  });
  const nested = fields.filter(({ kind }) => kind === 'list' || kind === 'group');
  const singles = fields.filter((field) => !nested.includes(field));
  return (
    <Stack gap="xs">
      {singles.length > 0 && (
        <Columns narrow={singles.every(({ title }) => title.length <= SHORT_TITLE)}>
          {singles.map((field) => (
            <Contents key={field.name} {...propsOf(field)} />
          ))}
        </Columns>
      )}
      {nested.map((field) => {
        const Input = field.kind === 'list' ? ListInput : GroupInput;
        return <Input key={field.name} {...propsOf(field)} />;
      })}
    </Stack>
  );
}
