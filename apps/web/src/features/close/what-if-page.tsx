import { Button, Chip, Group, Input, SimpleGrid, Stack } from '@mantine/core';
import { useForm } from '@mantine/form';
import { blocks, formatMonth, sortedGroups, type Exact, type Month } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { api, client, type Schema } from '../../api';
import {
  DecimalInput,
  Empty,
  Figure,
  JobProgress,
  LinkButton,
  Loaded,
  Page,
  PageLink,
  Section,
  Stat,
  Stats,
  useJob,
  useOrder,
  useOrderStatus,
} from '../../ui';
import { MonthPicker, useChosenMonth } from './chosen-month';
import { PriceSteps } from './price-steps';
import { blended, change } from './terms';

const PRODUCTS = { butter: 'Butter', nonfatDryMilk: 'Nonfat dry milk', cheese: 'Cheese', whey: 'Dry whey' };
const PERIODS = {
  monthly: { label: 'Monthly survey prices', note: 'They set the class and component prices.' },
  twoWeek: { label: 'Two-week survey prices', note: 'They set the advanced prices: Class I, and Class II skim.' },
};
const NO_PRICES = { butter: '', nonfatDryMilk: '', cheese: '', whey: '' };

interface MovedProps {
  label: string;
  before: Exact | null;
  after: Exact | null;
  unit?: { prefix?: string; suffix?: string };
}

function Moved({ label, before, after, unit = { prefix: '$' } }: MovedProps): ReactNode {
  const note = (
    <>
      <Figure value={change(before, after)} signed {...unit} /> from <Figure value={before} {...unit} />
    </>
  );
  return (
    <Stat label={label} note={note}>
      <Figure value={after} {...unit} />
    </Stat>
  );
}

function Answer({ answer: { base, changed, changes } }: { answer: Schema<'WhatIf'> }): ReactNode {
  const { name, short } = blended(changed);
  const steps = changes.map(({ key, label, after }) => ({ key, label, perCwt: after }));
  return (
    <>
      <Stats>
        <Moved label={name} before={blended(base).price} after={blended(changed).price} />
        <Moved label="Uniform price" before={base.uniformPrice} after={changed.uniformPrice} />
        <Moved
          label="Producer milk"
          before={base.producerMilk.pounds}
          after={changed.producerMilk.pounds}
          unit={{ suffix: ' lb' }}
        />
        <Moved label="Value of milk" before={base.handlerValue} after={changed.handlerValue} />
      </Stats>
      <Section title={`What would move the ${short}`} note="Dollars per hundredweight." flush>
        <PriceSteps
          priceName={name}
          steps={steps}
          changes={changes}
          headers={{ now: 'Supposed', before: 'As it is' }}
        />
      </Section>
    </>
  );
}

function Question({ status: { order, month, reports } }: { status: Schema<'MonthStatus'> }): ReactNode {
  const form = useForm({
    initialValues: { withoutHandlerIds: [] as string[], monthly: NO_PRICES, twoWeek: NO_PRICES, fundAddition: '' },
  });
  const run = useJob(() =>
    client.POST('/api/orders/{order}/months/{month}/what-if', {
      params: { path: { order, month } },
      body: form.values,
    }),
  );
  const { data: sheet } = api.useQuery('get', '/api/prices/{month}', { params: { path: { month } } });
  function actual(period: string, product: string): Exact | undefined {
    const survey = (period === 'monthly' ? sheet?.classPrices : sheet?.advanced)?.survey;
    return survey?.find((quote) => quote.product === product)?.price;
  }
  const answer = (run.job as Schema<'WhatIfJob'> | undefined)?.result;
  return (
    <>
      <Section title="Suppose that" note="What is left empty stays as it is.">
        <form onSubmit={form.onSubmit(() => run.start())}>
          <Stack>
            <Input.Wrapper label="These handlers stay out of the pool" labelElement="div">
              <Chip.Group multiple {...form.getInputProps('withoutHandlerIds')}>
                <Group gap={6} mt={6}>
                  {sortedGroups(reports, (report) => report.handlerId).map(([handlerId, [first, ...others]]) => (
                    <Chip key={handlerId} value={handlerId} size="xs" radius="sm" variant="outline">
                      {handlerId} · {first.name}
                      {others.length > 0 && ` and ${others.length} more`}
                    </Chip>
                  ))}
                </Group>
              </Chip.Group>
            </Input.Wrapper>
            <SimpleGrid cols={{ base: 1, lg: 2 }} spacing="xl">
              {Object.entries(PERIODS).map(([period, { label, note }]) => (
                <Input.Wrapper
                  key={period}
                  label={label}
                  description={note}
                  labelElement="div"
                  role="group"
                  aria-label={label}
                >
                  <SimpleGrid cols={{ base: 2, sm: 4 }} spacing="xs" mt={4}>
                    {Object.entries(PRODUCTS).map(([product, name]) => (
                      <DecimalInput
                        key={product}
                        label={name}
                        labelProps={{ fw: 400 }}
                        unit="$/lb"
                        placeholder={actual(period, product)}
                        {...form.getInputProps(`${period}.${product}`)}
                      />
                    ))}
                  </SimpleGrid>
                </Input.Wrapper>
              ))}
            </SimpleGrid>
            <Group align="flex-end" justify="space-between">
              <DecimalInput label="The fund adds" unit="$" w={180} {...form.getInputProps('fundAddition')} />
              <Button type="submit" loading={run.running}>
                Work it out
              </Button>
            </Group>
          </Stack>
        </form>
      </Section>
      <JobProgress run={run} />
      {answer && <Answer answer={answer} />}
    </>
  );
}

function NotReady({ month }: { month: Month }): ReactNode {
  const { lastClosedMonth } = useOrderStatus();
  const instead = lastClosedMonth && (
    <LinkButton to="/what-if" search={{ month: lastClosedMonth }}>
      Try {formatMonth(lastClosedMonth)} instead
    </LinkButton>
  );
  return (
    <Section>
      <Empty action={instead}>
        {formatMonth(month)} cannot be settled yet, so there is nothing to compare with.{' '}
        <PageLink to="/close" search={{ month }}>
          See what blocks it.
        </PageLink>
      </Empty>
    </Section>
  );
}

export default function WhatIfPage(): ReactNode {
  const month = useChosenMonth();
  const status = api.useQuery('get', '/api/orders/{order}/months/{month}/status', {
    params: { path: { order: useOrder(), month } },
  });
  return (
    <Page
      title={`What if, ${formatMonth(month)}`}
      subtitle="The month is settled again with your changes, by the same calculation as the close. The books are not touched."
      actions={<MonthPicker page="/what-if" />}
    >
      <Loaded query={status}>
        {(loaded) =>
          loaded.revision === null && loaded.findings.some(blocks) ? (
            <NotReady month={month} />
          ) : (
            <Question key={month} status={loaded} />
          )
        }
      </Loaded>
    </Page>
  );
}
