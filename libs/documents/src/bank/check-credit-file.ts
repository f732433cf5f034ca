import { blocking, dec, isBusinessDay, isDate, Refusal, type Finding } from '@milkpool/figures';
import type { Credit, CreditBatch, CreditFile } from './credit-file';
import { bankText } from './fields';
import { isAccountNumber, isRoutingNumber } from './routing-number';

type Check = [holds: boolean, problem: string];

function isAscii(text: string, least: number, most: number): boolean {
  return /^[ -~]*$/.test(text) && text.trim().length >= least && text.length <= most;
}

function routingCheck(routingNumber: string): Check {
  return [isRoutingNumber(routingNumber), `"${routingNumber}" is not a routing number; check its nine digits`];
}

function fileChecks({ originator, createdOn, createdAt, modifier, batches }: CreditFile): Check[] {
  return [
    routingCheck(originator.routingNumber),
    [bankText(originator.name) !== '', 'the name needs Latin letters or digits'],
    [isAscii(originator.companyId, 9, 10), 'the company identifier must be the 9 or 10 characters that the bank gave'],
    [isAscii(originator.immediateOrigin ?? originator.companyId, 9, 10), 'the origin must be 9 or 10 characters'],
    [isDate(createdOn), `"${createdOn}" is not a date`],
    [/^(([01]\d|2[0-3])[0-5]\d)?$/.test(createdAt ?? ''), `"${createdAt}" is not a time, written like 1430`],
    [/^[A-Z0-9]$/.test(modifier), 'the file modifier must be one capital letter or digit'],
    [batches.some((batch) => batch.credits.length > 0), 'there is nothing to pay'],
  ];
}

function batchChecks({ description, effectiveDate }: CreditBatch): Check[] {
  return [
    [isAscii(description, 1, 10), 'the description must be 1 to 10 ASCII characters'],
    [
      isDate(effectiveDate) && isBusinessDay(effectiveDate),
      `${effectiveDate} is not a banking day; choose one that is`,
    ],
  ];
}

function creditChecks({ payeeId, name, routingNumber, accountNumber, amount }: Credit): Check[] {
  return [
    routingCheck(routingNumber),
    // The message leaves the account number out: findings are logged and shown.
    [isAccountNumber(accountNumber), 'the account number must be 1 to 17 letters, digits or hyphens'],
    [isAscii(payeeId, 0, 15), 'the identifier must be at most 15 ASCII characters'],
    [bankText(name) !== '', 'the name needs Latin letters or digits'],
    [/^\d+(\.\d\d?)?$/.test(amount) && dec(amount).gt(0), `${amount} is not an amount of dollars and cents above zero`],
  ];
}

function failures(subject: string, checks: Check[]): Finding[] {
  return checks.filter(([holds]) => !holds).map(([, problem]) => blocking('bank-file', `${subject}: ${problem}.`));
}

/** Refuses, with every fault at once, a file that a bank would reject or misread. */
export function checkCreditFile(file: CreditFile): void {
  const findings = [
    ...failures(`Payer ${file.originator.name}`, fileChecks(file)),
    ...file.batches.flatMap((batch) => [
      ...failures(`Batch ${batch.description}`, batchChecks(batch)),
      ...batch.credits.flatMap((credit) => failures(`${credit.name} (${credit.payeeId})`, creditChecks(credit))),
    ]),
  ];
  if (findings.length > 0) throw new Refusal('No bank file was written.', findings);
}
