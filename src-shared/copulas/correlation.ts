import { EigenvalueDecomposition } from 'ml-matrix';
import { cholesky, type Matrix } from '../math/cholesky';

/** Leaves a Cholesky factor and an inverse with about ten good digits. */
const LEAST_EIGENVALUE = 1e-6;

/** A symmetric matrix with ones on its diagonal. `entry` is asked once for each pair. */
export function pairwise<Entry>(
  size: number,
  entry: (row: number, column: number) => Entry,
): (Entry | 1)[][] {
  const lower = Array.from({ length: size }, (_, row) =>
    Array.from({ length: row }, (_, column) => entry(row, column)),
  );
  return lower.map((_, row) =>
    lower.map((_, column) => (row === column ? 1 : lower[Math.max(row, column)][Math.min(row, column)])),
  );
}

/**
 * Correlations estimated pair by pair need not fit together. This lifts the eigenvalues that are too
 * small and restores the unit diagonal. A matrix that needs no repair comes back as the same object.
 */
export function repairCorrelation(matrix: Matrix): Matrix {
  if (matrix.length < 2) return matrix;
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(matrix, {
    assumeSymmetric: true,
  });
  if (Math.min(...realEigenvalues) >= LEAST_EIGENVALUE) return matrix;
  const vectors = eigenvectorMatrix.to2DArray();
  const lifted = (row: number, column: number): number =>
    realEigenvalues.reduce(
      (total, value, at) =>
        total + Math.max(value, LEAST_EIGENVALUE) * vectors[row][at] * vectors[column][at],
      0,
    );
  return pairwise(
    matrix.length,
    (row, column) => lifted(row, column) / Math.sqrt(lifted(row, row) * lifted(column, column)),
  );
}

/** The lower factor of a correlation matrix that has been repaired. */
export function factorOf(correlation: Matrix): Matrix {
  const factor = cholesky(correlation);
  if (!factor) throw new RangeError('The correlation matrix is not positive definite.');
  return factor;
}
