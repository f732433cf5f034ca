import { formatMonth } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { api, type Schema } from '../../api';
import { Empty, Loaded, Section, useSearchParam } from '../../ui';
import { FundMonth } from './fund-month';
import type { Period } from './period';
import { HurricaneCosts, PlantCredits } from './pool-credits';

function Nothing({ children }: { children: ReactNode }): ReactNode {
  return (
    <Section flush>
      <Empty>{children}</Empty>
    </Section>
  );
}

export function hasCredits({ funds, plantCredits, hurricane }: Schema<'MonthCredits'>): boolean {
  return funds.length > 0 || plantCredits.length > 0 || hurricane !== null;
}

export function CreditsEarned({ credits }: { credits: Schema<'MonthCredits'> }): ReactNode {
  const { funds, plantCredits, eligibleMilk, hurricane, handlerNames } = credits;
  return (
    <>
      {funds.map((fund) => (
        <FundMonth key={fund.kind} fund={fund} names={handlerNames} />
      ))}
      {plantCredits.length > 0 && (
        <PlantCredits credits={plantCredits} eligibleMilk={eligibleMilk} names={handlerNames} />
      )}
      {hurricane && <HurricaneCosts {...hurricane} names={handlerNames} />}
    </>
  );
}

function ClosedMonth({ order, month }: Period): ReactNode {
  const [revision] = useSearchParam('revision');
  const params = { path: { order, month }, query: { revision: revision ? Number(revision) : undefined } };
  const credits = api.useQuery('get', '/api/orders/{order}/months/{month}/credits', { params });
  return (
    <Loaded query={credits}>
      {(loaded) =>
        hasCredits(loaded) ? (
          <CreditsEarned credits={loaded} />
        ) : (
          <Nothing>No credit was earned in {formatMonth(month)}.</Nothing>
        )
      }
    </Loaded>
  );
}

export function MonthCredits({ order, month }: Period): ReactNode {
  const closed = api.useQuery('get', '/api/orders/{order}/months', {
    params: { path: { order }, query: { limit: 5000 } },
  });
  return (
    <Loaded query={closed}>
      {({ items }) =>
        items.some((each) => each.month === month) ? (
          <ClosedMonth order={order} month={month} />
        ) : (
          <Nothing>{formatMonth(month)} is not closed. A draft on the Close page shows its credits so far.</Nothing>
        )
      }
    </Loaded>
  );
}
