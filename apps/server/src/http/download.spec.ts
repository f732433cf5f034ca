import { validateHeaderValue } from 'node:http';
import fc from 'fast-check';
import { attachmentHeader } from './download';

describe('the name of a download', () => {
  it.each([
    ['statement 2025-03.pdf', 'attachment; filename="statement 2025-03.pdf"'],
    ['a"b\r\nc.csv', 'attachment; filename="a_b__c.csv"'],
    ['../up\\one.csv', 'attachment; filename="_up_one.csv"'],
    ['', 'attachment; filename="download"'],
    ["O'Neil é.csv", `attachment; filename="O_Neil _.csv"; filename*=UTF-8''O%27Neil%20%C3%A9.csv`],
  ])('%j', (name, header) => {
    expect(attachmentHeader(name)).toBe(header);
  });

  it('makes one valid header of any text', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary', maxLength: 400 }), (name) => {
        const header = attachmentHeader(name);
        validateHeaderValue('Content-Disposition', header);
        expect(header).toMatch(/^attachment; filename="[^"/\\;]+"(; filename\*=UTF-8''[\w%.!~-]+)?$/);
      }),
    );
  });
});
