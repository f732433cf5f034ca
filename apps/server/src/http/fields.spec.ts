import 'reflect-metadata';
import { BooleanField, DateField, MoneyField, MonthField, NestedField, OrderField, TextField } from './fields';
import { PageQuery } from './paging';
import { validationPipe, type InvalidRequest } from './validation';

class Part {
  @MoneyField() amount!: string;
}

class Sample extends PageQuery {
  @OrderField({ optional: true }) order?: number;
  @OrderField({ optional: true, list: true }) orders?: number[];
  @MonthField({ optional: true }) month?: string;
  @DateField({ optional: true }) date?: string;
  @MoneyField({ optional: true, signed: true }) amount?: string;
  @TextField({ optional: true, max: 5 }) id?: string;
  @BooleanField({ optional: true }) all?: boolean;
  @NestedField(Part, { optional: true, list: true }) parts?: Part[];
}

const read = (given: unknown) => validationPipe().transform(given, { type: 'query', metatype: Sample });

describe('the fields of a request', () => {
  it('are read from the text of an address, and identifiers stay text', async () => {
    expect(await read({ order: '126', orders: '6', all: 'false', id: '00123', offset: '50' })).toEqual({
      order: 126,
      orders: [6],
      all: false,
      id: '00123',
      offset: 50,
      limit: 100,
    });
  });

  it('count null and empty text as left out', async () => {
    expect(await read({ month: '', date: null, limit: '' })).toEqual({ offset: 0, limit: 100 });
  });

  it.each([
    [{ order: '2' }, 'order'],
    [{ order: ['1', '6'] }, 'order'],
    [{ orders: [1, 2] }, 'orders'],
    [{ month: '2025-13' }, 'month'],
    [{ date: '2025-02-29' }, 'date'],
    [{ date: '0000-01-01' }, 'date'],
    [{ amount: 0.1 }, 'amount'],
    [{ amount: '1.005' }, 'amount'],
    [{ amount: '1e3' }, 'amount'],
    [{ id: 'a\0' }, 'id'],
    [{ id: ' ' }, 'id'],
    [{ id: 'longer' }, 'id'],
    [{ limit: '5001' }, 'limit'],
    [{ offset: '99999999999' }, 'offset'],
    [{ parts: [{ amount: '-1' }] }, 'parts.0.amount'],
    [{ parts: [[]] }, 'parts'],
    [{ role: 'administrator' }, 'role'],
  ])('refuse %j by name', async (given, column) => {
    const refusal: InvalidRequest = await read(given).catch((error) => error);
    expect(refusal.findings.map((finding) => finding.column)).toEqual([column]);
    expect(refusal.message).toContain(column);
  });
});
