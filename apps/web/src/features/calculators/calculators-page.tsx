import { NativeSelect } from '@mantine/core';
import { groupBy } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { api, type Schema } from '../../api';
import { Empty, Loaded, Page, useSearchParam } from '../../ui';
import { CalculatorForm } from './calculator-form';

function ChosenCalculator({ calculators }: { calculators: Schema<'CalculatorDescription'>[] }): ReactNode {
  const [name = calculators[0]?.name, setName] = useSearchParam('name');
  const chosen = calculators.find((each) => each.name === name);
  const groups = [...groupBy(calculators, ({ subject }) => subject)].map(([group, members]) => ({
    group,
    items: members.map((each) => ({ value: each.name, label: each.title })),
  }));
  return (
    <>
      <NativeSelect
        label="Calculator"
        maw={440}
        data={chosen ? groups : [{ value: '', label: '' }, ...groups]}
        value={chosen?.name ?? ''}
        onChange={(event) => setName(event.currentTarget.value)}
      />
      {chosen ? (
        <CalculatorForm key={chosen.name} calculator={chosen} />
      ) : (
        <Empty>No calculator has the name in this address. Choose one above.</Empty>
      )}
    </>
  );
}

export default function CalculatorsPage(): ReactNode {
  const calculators = api.useQuery('get', '/api/calculators');
  return (
    <Page title="Calculators" subtitle="Work one rule on your own figures, step by step. Nothing is stored.">
      <Loaded query={calculators}>{(all) => <ChosenCalculator calculators={all} />}</Loaded>
    </Page>
  );
}
