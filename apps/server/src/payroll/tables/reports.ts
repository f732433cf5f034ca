import { dec, lastDayOf, addMonths } from '@milkpool/figures';
import { PAYDAYS } from '@milkpool/orders';
import { column } from '@milkpool/tables';
import { bookColumn, defineTable } from '../../intake';

export const payrollReportsTable = defineTable({
  name: 'payroll_reports',
  title: 'Payroll reports',
  description: 'What a handler really paid and when, § .31. A row is a payment, a deduction, or one of each.',
  columns: {
    month: bookColumn.month,
    order: bookColumn.order,
    reportId: bookColumn.reportId,
    payment: column.choice(PAYDAYS, { help: 'Which of the month’s payments.' }).default('final'),
    producerId: bookColumn.producerId.optional(),
    plantId: column.id({ refers: 'plant', help: 'In place of a producer: a cooperative’s pool plant.' }).optional(),
    paidOn: column.date({ aliases: ['date paid', 'date'], help: 'When the payee received the money.' }).optional(),
    amount: column.money({ min: '0', aliases: ['net', 'paid'], help: 'The net that was paid.' }).optional(),
    deduction: column.text({ help: 'The name of a deduction that was taken.' }).optional(),
    deducted: column.money({ min: '0', help: 'How much it took.' }).optional(),
  },
  needsOneOf: [['producerId', 'plantId']],
  replaces: { scope: ['order', 'month', 'reportId', 'payment'] },
  handlersMay: 'file_own',
  check({ month, producerId, plantId, paidOn, amount, deduction, deducted }, report) {
    if ((producerId === null) === (plantId === null)) {
      report.refuse('producerId', 'Name a producer or a cooperative’s plant, and not both.');
    }
    if (amount === null && deducted === null) report.refuse('amount', 'Give the amount paid, or a deduction.');
    if (amount !== null && !dec(amount).isZero() && paidOn === null) {
      report.refuse('paidOn', `Give the day on which the ${amount} was received.`);
    }
    if (paidOn !== null && paidOn <= lastDayOf(addMonths(month, -1))) {
      report.refuse('paidOn', `${paidOn} is before the milk of ${month} was delivered. Check the date and the month.`);
    }
    if ((deduction === null) !== (deducted === null)) {
      report.refuse('deduction', 'A deduction needs both its name and, under deducted, its amount.');
    }
  },
});

export const plantEstimatesTable = defineTable({
  name: 'cooperative_estimates',
  title: 'Milk from cooperatives’ plants, days 1 to 15',
  description: 'Bulk milk and cream from a cooperative’s pool plant in the first 15 days, by its estimated use.',
  columns: {
    month: bookColumn.month,
    order: bookColumn.order,
    reportId: bookColumn.reportId,
    plantId: column.id({ refers: 'plant', aliases: ['other plant id'], help: 'The cooperative’s pool plant.' }),
    class: bookColumn.class.optional(),
    pounds: column.pounds(),
    butterfatLb: column.pounds(),
  },
  replaces: { scope: ['order', 'month', 'reportId'] },
  handlersMay: 'file_own',
  check({ pounds, butterfatLb }, report) {
    if (dec(butterfatLb).gt(pounds)) {
      report.refuse('butterfatLb', `${butterfatLb} is more than all ${pounds} pounds. Check the two figures.`);
    }
  },
});
