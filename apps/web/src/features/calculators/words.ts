const SPELLINGS: Record<string, string> = {
  cents: '(¢/lb)',
  lb: '(lb)',
  pct: '(%)',
  ccc: 'CCC',
  east: 'East',
  dmc: 'DMC',
  els: 'ELS',
  esl: 'ESL',
  id: 'ID',
  irs: 'IRS',
  mpp: 'MPP',
  ppd: 'PPD',
  sha256: 'SHA-256',
  class1: 'Class I',
  class2: 'Class II',
  class3: 'Class III',
  class4: 'Class IV',
};

/** A key or a choice as a heading: `baseClass1Skim` is "Base Class I skim", and `area-yield` "Area yield". */
export function inWords(name: string): string {
  const words = name.split(/[-_]|(?<=[a-z\d])(?=[A-Z])/).map((word) => word.toLowerCase());
  const text = words.map((word) => SPELLINGS[word] ?? word).join(' ');
  return text.charAt(0).toUpperCase() + text.slice(1);
}
