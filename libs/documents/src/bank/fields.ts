import { Refusal, type IsoDate } from '@milkpool/figures';

/** Letters that Unicode does not take apart into a base letter and an accent. */
const SPELLINGS: Record<string, string> = { Ł: 'L', Đ: 'D', Ð: 'D', Ø: 'O', Æ: 'AE', Œ: 'OE', Þ: 'TH', '’': "'" };

/** In ASCII capitals: `Łukasz Nguyễn` becomes `LUKASZ NGUYEN`. */
export function bankText(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toUpperCase()
    .replace(/[^ -~]/gu, (letter) => SPELLINGS[letter] ?? ' ')
    .replace(/ +/g, ' ')
    .trim();
}

/** A name is the one thing that may be cut to fit: banks post by account number. */
export function nameField(name: string, width: number): string {
  return bankText(name).slice(0, width).padEnd(width);
}

export function numberField(value: bigint | number, width: number, what: string): string {
  const digits = String(value);
  if (digits.length > width) {
    throw new Refusal(`The ${what} is too large for one bank file. Send the payments in several files.`);
  }
  return digits.padStart(width, '0');
}

/** `YYMMDD` */
export function dateField(date: IsoDate): string {
  return date.slice(2).replaceAll('-', '');
}

export function blank(width: number): string {
  return ' '.repeat(width);
}
