export type Matrix = number[][];

/**
 * The lower factor of a small symmetric matrix, or null if it is not positive definite. With `rounding`,
 * a pivot that near to zero counts as zero, which admits a singular matrix such as a correlation of ±1.
 */
export function cholesky(matrix: Matrix, rounding = 0): Matrix | null {
  const factor = matrix.map((row) => row.map(() => 0));
  for (let i = 0; i < matrix.length; i++) {
    for (let j = 0; j <= i; j++) {
      let rest = matrix[i][j];
      for (let k = 0; k < j; k++) rest -= factor[i][k] * factor[j][k];
      if (i === j) {
        if (!(rest > -rounding && rest < Infinity)) return null;
        if (rest > rounding) factor[i][i] = Math.sqrt(rest);
      } else if (factor[j][j] > 0) factor[i][j] = rest / factor[j][j];
      else if (Math.abs(rest) > Math.sqrt(rounding)) return null;
    }
  }
  return factor;
}

/** Solves A x = b, given the lower factor of A. */
export function solveCholesky(factor: Matrix, right: readonly number[]): number[] {
  const x = [...right];
  for (let i = 0; i < x.length; i++) {
    for (let k = 0; k < i; k++) x[i] -= factor[i][k] * x[k];
    x[i] /= factor[i][i];
  }
  for (let i = x.length - 1; i >= 0; i--) {
    for (let k = i + 1; k < x.length; k++) x[i] -= factor[k][i] * x[k];
    x[i] /= factor[i][i];
  }
  return x;
}

/** Null if the matrix is not positive definite. */
export function invertPositiveDefinite(matrix: Matrix): Matrix | null {
  const factor = cholesky(matrix);
  const unit = (at: number): number[] => matrix.map((_, i) => (i === at ? 1 : 0));
  return factor && matrix.map((_, i) => solveCholesky(factor, unit(i)));
}
