import { parseJson } from './read-json';

describe('parseJson', () => {
  it.each(['', '\ufeff'])('reads UTF-8 and both kinds of UTF-16, with the mark %j', (mark) => {
    const text = `${mark}{"growth":"Côte d’Ivoire"}`;
    for (const bytes of [Buffer.from(text), Buffer.from(text, 'utf16le'), Buffer.from(text, 'utf16le').swap16()]) {
      expect(parseJson(bytes, 'in.json')).toEqual({ growth: 'Côte d’Ivoire' });
    }
  });

  it('names a file that is empty or not JSON', () => {
    expect(() => parseJson(Buffer.from(' \n'), 'in.json')).toThrow('in.json is empty');
    expect(() => parseJson(Buffer.from('{"a":'), 'in.json')).toThrow('in.json is not JSON');
  });
});
