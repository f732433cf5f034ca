const WEIGHTS = [3, 7, 1];

/** Nine digits whose sum, weighted 3, 7, 1 in turn, is a multiple of ten. */
export function isRoutingNumber(text: string): boolean {
  if (!/^\d{9}$/.test(text) || text === '000000000') return false;
  const weighted = [...text].reduce((total, digit, index) => total + Number(digit) * (WEIGHTS[index % 3] ?? 0), 0);
  return weighted % 10 === 0;
}

/** What fits the account field of an entry: up to 17 letters, digits and hyphens. */
export function isAccountNumber(text: string): boolean {
  return /^[0-9A-Za-z][0-9A-Za-z-]{0,16}$/.test(text);
}
