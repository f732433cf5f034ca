import { Button, FileButton } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { asFormData, client, dataOf, type Schema } from '../../api';
import { DataTable, Empty, ErrorNotice, Findings, Page, Section, Steps, type Column } from '../../ui';

const PRODUCTS: Record<Schema<'SurveyWeek'>['product'], string> = {
  block: 'Cheddar blocks',
  barrel: 'Cheddar barrels',
  butter: 'Butter',
  whey: 'Dry whey',
  nonfat_dry_milk: 'Nonfat dry milk',
};

const WEEKS: Column<Schema<'SurveyWeek'>>[] = [
  { header: 'Week ending', kind: 'date', value: (week) => week.weekEnding },
  { header: 'Product', value: (week) => PRODUCTS[week.product] },
  { header: 'Sales', kind: 'figure', value: (week) => week.sales },
  { header: 'Pounds', kind: 'figure', value: (week) => week.pounds },
  { header: 'Moisture, %', kind: 'figure', value: (week) => week.moisturePct },
  { header: 'As sold', kind: 'figure', value: (week) => week.priceAsSold },
  { header: 'Price per lb', kind: 'figure', value: (week) => week.price },
];

const REJECTED: Column<Schema<'RejectedSale'>>[] = [
  { header: 'Sale', value: (sale) => sale.id },
  { header: 'Product', value: (sale) => PRODUCTS[sale.product] },
  { header: 'Why', value: (sale) => sale.reasons.map(({ reason, cite }) => `${reason}, ${cite}`).join('; ') },
  { header: 'Pounds', kind: 'figure', value: (sale) => sale.pounds, total: true },
];

function Survey({ survey }: { survey: Schema<'SurveyOfFile'> }): ReactNode {
  return (
    <>
      <Findings findings={survey.notices} />
      <Section title="Weekly prices" note="Barrels are priced at 38% moisture." flush>
        <DataTable name="Weekly prices" columns={WEEKS} rows={survey.weeks} empty="No sale counts." />
      </Section>
      <Section title="Sales left out" flush>
        <DataTable name="Sales left out" columns={REJECTED} rows={survey.rejected} empty="Every sale counts." />
      </Section>
      {survey.steps.length > 0 && (
        <Section title="Steps" flush>
          <Steps name="Steps" steps={survey.steps} />
        </Section>
      )}
    </>
  );
}

export default function SurveyPage(): ReactNode {
  const survey = useMutation({
    mutationFn: (file: File) =>
      dataOf(client.POST('/api/price-survey', { body: { file }, bodySerializer: asFormData })),
    meta: { refreshes: false },
  });
  // A new key empties the input, so that the same file can be chosen again once it is corrected.
  const choose = (
    <FileButton
      key={survey.submittedAt}
      onChange={(file) => file && survey.mutate(file)}
      inputProps={{ 'aria-label': 'File of sales' }}
    >
      {(props) => (
        <Button {...props} loading={survey.isPending}>
          Choose a file of sales
        </Button>
      )}
    </FileButton>
  );
  return (
    <Page
      title="Price survey"
      subtitle="Weekly product prices from individual sales, under 7 CFR 1170.8. Nothing is stored."
      actions={choose}
    >
      <ErrorNotice error={survey.error} />
      {survey.data ? (
        <Survey survey={survey.data} />
      ) : (
        <Section>
          <Empty>
            Choose a CSV file or workbook with a row for each sale. It needs the columns product, date, pounds, price
            and grade, and where they apply sale_id, package, made_on, price_set_on, moisture_pct, butterfat_pct, color,
            packaging_cost and traits.
          </Empty>
        </Section>
      )}
    </Page>
  );
}
