import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { invertPositiveDefinite } from './cholesky';
import { minimiseScalar, minimiseSmooth, nelderMead } from './optimise';
import { integrate } from './quadrature';
import { findRoot, solveIncreasing } from './roots';

function rosenbrock([x, y]: readonly number[], gradient: number[] = []): number {
  gradient[0] = -2 * (1 - x) - 400 * x * (y - x * x);
  gradient[1] = 200 * (y - x * x);
  return (1 - x) ** 2 + 100 * (y - x * x) ** 2;
}

describe('optimisers', () => {
  it.each([minimiseSmooth, nelderMead])("find the bottom of Rosenbrock's valley", (minimise) => {
    const { point, converged } = minimise(rosenbrock, [-1.2, 1]);
    expect(converged).toBe(true);
    point.forEach((x) => expect(x).toBeCloseTo(1, 3));
  });

  it('stops at a bound and still minimises along it', () => {
    const { point, converged } = minimiseSmooth(rosenbrock, [-1.2, 1], { upper: [0.5, Infinity] });
    expect([converged, point[0]]).toEqual([true, 0.5]);
    expect(point[1]).toBeCloseTo(0.25, 6);
  });

  it('says so when the start is not allowed', () => {
    expect(minimiseSmooth(() => Infinity, [0]).converged).toBe(false);
    expect(nelderMead(() => NaN, [0]).converged).toBe(false);
  });

  it('minimises along a line', () => {
    expect(minimiseScalar((x) => x * Math.log(x), 0, 5).x).toBeCloseTo(1 / Math.E, 6);
  });
});

describe('roots', () => {
  it('are found to rounding, however far from the start', () => {
    const holds = fc.property(fc.double({ min: -1e9, max: 1e9, noNaN: true }), (cube) => {
      const root = solveIncreasing((x) => x ** 3 - cube, 0, 1, 1e-15);
      expect(root).toBeCloseTo(Math.cbrt(cube), 10);
    });
    fc.assert(holds, { seed: 1 });
  });

  it('may be bracketed by an infinite value, but must be bracketed', () => {
    expect(findRoot(Math.log, 0, 7)).toBeCloseTo(1, 14);
    expect(() => findRoot(Math.exp, 0, 1)).toThrow(RangeError);
    expect(solveIncreasing((x) => Math.atan(x) - 2, 0, 1)).toBe(Infinity);
  });
});

describe('integrate', () => {
  it('copes with infinite ranges, corners and a pole at an end', () => {
    expect(integrate((x) => Math.exp(-x * x), -Infinity, Infinity)).toBeCloseTo(Math.sqrt(Math.PI), 11);
    expect(integrate(Math.abs, -1, 2)).toBeCloseTo(2.5, 10);
    expect(integrate((x) => 1 / Math.sqrt(x), 0, 1)).toBeCloseTo(2, 9);
  });
});

describe('invertPositiveDefinite', () => {
  it('inverts, or refuses an indefinite matrix', () => {
    const symmetric = (diagonal: number, off: number): number[][] => [
      [diagonal, off],
      [off, diagonal],
    ];
    const wanted = symmetric(2 / 3, -1 / 3).flat();
    invertPositiveDefinite(symmetric(2, 1))!
      .flat()
      .forEach((x, i) => expect(x).toBeCloseTo(wanted[i], 14));
    expect(invertPositiveDefinite(symmetric(1, 2))).toBeNull();
  });
});
