import { describe, expect, it } from 'vitest';
import { compareResults } from './compare-results';

const row = { currency: 'USD', horizon: 3, factor: 0.8, status: 'ok', reason: 'The fit was not rejected.' };
const pathsAfter = (...rows: object[]) =>
  compareResults({ factors: [row] }, { factors: rows }).differences.map(({ path }) => path);

describe('comparing a stored result with its recomputation', () => {
  it('passes over rounding, new wording and new fields', () => {
    expect(pathsAfter({ ...row, factor: 0.8 + 1e-9, reason: 'No test rejects the fit.', added: 1 })).toEqual(
      [],
    );
  });

  it.each([
    [{ factor: 0.80001 }, 'factor'],
    [{ factor: null }, 'factor'],
    [{ status: 'rejected' }, 'status'],
    [{ reason: null }, 'reason'],
  ])('finds %o', (change, field) =>
    expect(pathsAfter({ ...row, ...change })).toEqual([`factors[USD 3].${field}`]),
  );

  it('finds a row that was added', () => expect(pathsAfter(row, row)).toEqual(['factors.length']));
});
