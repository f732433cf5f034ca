import { blocks, formatCount, formatMoney, Refusal, type Exact } from '@milkpool/figures';
import { blendedPrice, type ProductPrices } from '@milkpool/orders';
import { InvalidArgumentError, type Command } from 'commander';
import {
  examples,
  forOneMonth,
  jsonOption,
  parseDollars,
  print,
  printFindings,
  printJson,
  printResult,
  printTable,
  withApp,
} from '../cli';
import type { Period } from '../intake';
import { Jobs } from '../jobs';
import { labelOf, type DraftOrder } from './close-jobs';
import type { Draft, DraftFigures, WhatIf, WhatIfQuestion } from './drafts';
import { printChanges, printPool, printReports, titleOf } from './printing';

interface DraftOptions extends Period {
  json?: boolean;
}

interface WhatIfOptions extends DraftOptions {
  without?: string[];
  price?: Partial<ProductPrices>;
  advancedPrice?: Partial<ProductPrices>;
  fundAddition?: Exact;
}

const PRODUCT_NAMES = new Map<string, keyof ProductPrices>([
  ['butter', 'butter'],
  ['nonfat_dry_milk', 'nonfatDryMilk'],
  ['cheese', 'cheese'],
  ['whey', 'whey'],
]);

function parseSurveyPrice(text: string, earlier: Partial<ProductPrices> = {}): Partial<ProductPrices> {
  const [, name = '', price] = /^(\w+)=(\d{1,2}(?:\.\d{1,4})?)$/.exec(text) ?? [];
  const product = PRODUCT_NAMES.get(name);
  if (!product)
    throw new InvalidArgumentError(
      `Write one of ${[...PRODUCT_NAMES.keys()].join(', ')} and its price, like cheese=1.95.`,
    );
  return { ...earlier, [product]: price };
}

function printDraft(draft: Draft, { pool, totals, changes, differences }: DraftFigures): void {
  print(`${titleOf(draft)}: draft of revision ${draft.revision}. Nothing is closed or posted.\n`);
  printPool(pool);
  print();
  printReports(totals);
  if (draft.revision > 1) {
    print();
    const columns = [
      { heading: 'Report', value: ({ reportId }: (typeof differences)[number]) => reportId },
      {
        heading: 'Change in net due',
        value: ({ change }: (typeof differences)[number]) => formatMoney(change),
        align: 'right' as const,
      },
    ];
    printTable(differences, columns, "No report's net with the fund would change.");
  } else if (changes.length > 0) {
    print();
    printChanges(changes, 'Last month', 'This month');
  }
}

function draft({ order, month, json }: DraftOptions, command: Command): Promise<void> {
  return withApp(command, async (app, actor) => {
    const asked: DraftOrder = { order, month, withSummary: json };
    const drafted = await app.get(Jobs).run<Draft>(actor, 'draft', asked, labelOf('Draft', asked));
    const { figures, findings } = drafted;
    if (!figures)
      throw new Refusal(
        `Order ${order}, ${month} is blocked by ${formatCount(findings.filter(blocks).length, 'finding')}.`,
        findings,
      );
    printFindings(findings);
    if (json) printJson({ ...drafted.summary, findings });
    else printDraft(drafted, figures);
  });
}

function printWhatIf(answer: WhatIf): void {
  const { base, changed, changes, priceChange, uniformPriceChange } = answer;
  print(`${titleOf(answer)}: what if. Nothing is closed or posted.\n`);
  const prices = [
    {
      key: 'price',
      label: base.ppd === null ? 'Uniform skim price' : 'Producer price differential',
      before: blendedPrice(base),
      after: blendedPrice(changed),
      change: priceChange,
    },
    {
      key: 'uniformPrice',
      label: 'Uniform price',
      before: base.uniformPrice,
      after: changed.uniformPrice,
      change: uniformPriceChange,
    },
  ];
  printChanges([...changes, ...prices], 'As it is', 'What if');
}

function whatIf(options: WhatIfOptions, command: Command): Promise<void> {
  const { order, month, without: withoutHandlerIds, price: monthly, advancedPrice: twoWeek, fundAddition } = options;
  if (!(withoutHandlerIds ?? monthly ?? twoWeek ?? fundAddition)) {
    command.error('error: say what to suppose, with --without, --price, --advanced-price or --fund-addition');
  }
  return withApp(command, async (app, actor) => {
    const question: WhatIfQuestion = { order, month, withoutHandlerIds, monthly, twoWeek, fundAddition };
    printResult(
      options,
      await app.get(Jobs).run<WhatIf>(actor, 'what-if', question, labelOf('What if for', question)),
      printWhatIf,
    );
  });
}

export function register(program: Command): void {
  forOneMonth(program.command('draft'))
    .summary('work out a month without closing it')
    .description(
      'Lists every finding and, if none blocks, the pool and each report. It can be run any number of times.',
    )
    .option('--json', "print it in the layout of summary.json, with every producer's minimum")
    .addHelpText('after', examples('milkpool draft --order 126 --month 2025-03'))
    .action(draft);

  forOneMonth(program.command('what-if'))
    .description('show how the price would move with a handler left out or a price changed')
    .option('--without <handler...>', 'leave these handlers out of the pool')
    .option('--price <product=price>', 'a survey price behind the class prices (repeatable)', parseSurveyPrice)
    .option(
      '--advanced-price <product=price>',
      'a survey price behind the advanced prices (repeatable)',
      parseSurveyPrice,
    )
    .option('--fund-addition <dollars>', 'what the fund adds to the pool', parseDollars)
    .addOption(jsonOption())
    .addHelpText('after', examples('milkpool what-if --order 126 --month 2025-03 --without H3 --price cheese=1.95'))
    .action(whatIf);
}
