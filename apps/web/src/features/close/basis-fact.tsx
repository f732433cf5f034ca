import { Group } from '@mantine/core';
import { dec, formatMonth, type Exact, type Line } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { api, type Schema } from '../../api';
import { Facts, Figure, Loaded, Money, PageLink, Price, SourceLink } from '../../ui';
import { paramsOf, type ClosedMonthKey } from './closed-month';

type Basis = Schema<'RevisionBasis'>;

/** The price that a line's rate is, or else those that it may be worked from. */
function pricesBehind({ key, rate }: Line, { advanced, ...prices }: Basis['prices']): [name: string, price: Exact][] {
  if (key.startsWith('class1.skim')) return [['Base Class I skim', advanced.baseClass1Skim]];
  if (key.startsWith('class1.butterfat')) return [['Advanced butterfat', advanced.butterfat]];
  if (key === 'somaticCells') return [['Somatic cell rate', prices.somaticCellRate]];
  const milk = {
    'Base Class I': advanced.baseClass1,
    'Class II': prices.class2,
    'Class III': prices.class3,
    'Class IV': prices.class4,
  };
  const all = Object.entries({
    ...milk,
    'Class II skim': advanced.class2Skim,
    'Class II nonfat solids': advanced.class2NonfatSolids,
    'Class II butterfat': prices.class2Butterfat,
    'Class III skim': prices.class3Skim,
    'Class IV skim': prices.class4Skim,
    Butterfat: prices.butterfat,
    Protein: prices.protein,
    'Other solids': prices.otherSolids,
    'Nonfat solids': prices.nonfatSolids,
  });
  const same = all.filter(([, price]) => rate !== undefined && dec(price).eq(rate));
  return same.length > 0 ? same : Object.entries(milk);
}

function Prices({ basis, line }: { basis: Basis; line: Line }): ReactNode {
  const prices = line.key.startsWith('partial') ? basis.previousPrices : basis.prices;
  return (
    <Group gap="2px 1rem">
      {pricesBehind(line, prices).map(([name, price]) => (
        <span key={name}>
          {name} <Price value={price} />
        </span>
      ))}
      <PageLink to="/prices" search={{ month: prices.month }}>
        How the {formatMonth(prices.month)} prices were worked out
      </PageLink>
    </Group>
  );
}

function Location({ basis, plantId }: { basis: Basis; plantId: string }): ReactNode {
  const plant = basis.plants.find((each) => each.plantId === plantId);
  return (
    <>
      {plant ? `${plant.name} (${plantId}), in ${plant.county}` : `Plant ${plantId}`}
      {plant?.differential && (
        <>
          , has a differential of <Price value={plant.differential} />
        </>
      )}
      . The base zone, {basis.baseCounty}, has <Price value={basis.baseDifferential} />.
    </>
  );
}

function Setting({ basis, name }: { basis: Basis; name: string }): ReactNode {
  if (name === 'fund_balance') {
    return (
      <>
        The fund’s unobligated balance was <Money value={basis.fundBalance} />.
      </>
    );
  }
  if (name === 'previous_uniform_price' && basis.previousUniformPrice) {
    return (
      <>
        The uniform price of the month before was <Price value={basis.previousUniformPrice} />.
      </>
    );
  }
  const setting = basis.settings.find((each) => each.name === name);
  if (!setting) return `${name} was not set.`;
  return (
    <>
      {name} is <Figure value={setting.value} /> from {formatMonth(setting.month)}:{' '}
      <SourceLink source={setting.source} />
    </>
  );
}

interface BasisFactProps {
  closed: ClosedMonthKey;
  /** `prices`, `plant:<id>` or `setting:<name>`. */
  reference: string;
  line: Line;
}

/** A price, a location or a setting, as it stood at the close. */
export function BasisFact({ closed, reference, line }: BasisFactProps): ReactNode {
  const query = api.useQuery('get', '/api/orders/{order}/months/{month}/basis', { params: paramsOf(closed) });
  const name = reference.slice(reference.indexOf(':') + 1);
  function factOf(basis: Basis): Record<string, ReactNode> {
    if (reference.startsWith('plant:')) return { Location: <Location basis={basis} plantId={name} /> };
    if (reference.startsWith('setting:')) return { Setting: <Setting basis={basis} name={name} /> };
    return { Prices: <Prices basis={basis} line={line} /> };
  }
  return <Loaded query={query}>{(basis) => <Facts facts={factOf(basis)} />}</Loaded>;
}
