// Repeated products of a complex banded matrix with a vector, in AssemblyScript. A complex number is one v128.

// `bands` holds each row's first column and the one after its last. `spare` has room for two more vectors.
export function advance(steps: i32, size: u32, matrix: usize, bands: usize, vector: usize, spare: usize): void {
  const bytes: usize = size << 4;
  for (let step = 0; step < steps; step++) {
    // With x and i × x at hand, (a + ib) × x is a × x + b × (i × x), which needs no shuffle.
    for (let at: usize = 0; at < bytes; at += 16) {
      v128.store(spare + 2 * at, v128.load(vector + at));
      store<f64>(spare + 2 * at, -load<f64>(vector + at, 8), 16);
      store<f64>(spare + 2 * at, load<f64>(vector + at), 24);
    }
    for (let row: usize = 0; row < size; row++) {
      const first = load<u32>(bands + (row << 3)), end = load<u32>(bands + (row << 3), 4);
      let byReal = f64x2.splat(0), byImaginary = f64x2.splat(0);
      let entry = matrix + row * bytes + (first << 4);
      for (let from = spare + (first << 5), stop = spare + (end << 5); from < stop; from += 32, entry += 16) {
        byReal = f64x2.add(byReal, f64x2.mul(v128.load64_splat(entry), v128.load(from)));
        byImaginary = f64x2.add(byImaginary, f64x2.mul(v128.load64_splat(entry, 8), v128.load(from, 16)));
      }
      v128.store(vector + (row << 4), f64x2.add(byReal, byImaginary));
    }
  }
}
