import FFT from 'fft.js';

/** Masses on equally spaced points around a circle, on which sums of draws are products of transforms. */
export class Lattice {
  private readonly masses: Float64Array;

  /** @param size A power of two. Point 0 stands for the value 0. */
  constructor(
    private readonly size: number,
    readonly step: number,
  ) {
    this.masses = new Float64Array(size);
  }

  /**
   * Shares a mass among four points with cubic Lagrange weights. That keeps its first three moments, so
   * adding many days adds no variance, even where the law is narrower than a step.
   */
  deposit(value: number, mass: number): void {
    const { masses } = this;
    const wrap = this.size - 1;
    const position = value / this.step;
    const point = Math.floor(position);
    const t = position - point;
    const outer = (mass * t * (t - 1)) / 6;
    const inner = (mass * (t + 1) * (t - 2)) / 2;
    masses[(point - 1) & wrap] -= outer * (t - 2);
    masses[point & wrap] += inner * (t - 1);
    masses[(point + 1) & wrap] -= inner * t;
    masses[(point + 2) & wrap] += outer * (t + 1);
  }

  /** Where the mass of the sum of `count` draws, counted upwards from `start`, reaches `mass`. NaN if never. */
  sumQuantile(count: number, start: number, mass: number): number {
    const sum = this.convolutionPower(count);
    const massAt = (point: number): number => sum[2 * (point & (this.size - 1))];
    const first = Math.floor(start / this.step);
    let point = first;
    let before = 0;
    while (before + massAt(point) + (massAt(point + 1) - massAt(point)) / 24 < mass) {
      before += massAt(point++);
      if (point - first === this.size) return NaN;
    }
    // The masses sample the density, so the midpoint rule's correction gives the mass up to point - 1/2.
    const [left, middle, right] = [massAt(point - 1), massAt(point), massAt(point + 1)];
    const wanted = mass - before - (middle - left) / 24;
    const [slope, bend] = [(right - left) / 2, left - 2 * middle + right];
    const massUpTo = (t: number): number =>
      middle * (t + 0.5) + (slope * (t * t - 0.25)) / 2 + (bend * (t ** 3 + 0.125)) / 6;
    let t = 0;
    for (let stride = 0.25; stride > 1e-10; stride /= 2) t += massUpTo(t) < wanted ? stride : -stride;
    return (point + t) * this.step;
  }

  /** Complex numbers, real and imaginary parts in turn. */
  private convolutionPower(count: number): Float64Array {
    const fft = transformOf(this.size);
    const spectrum = new Float64Array(2 * this.size);
    fft.realTransform(spectrum, this.masses);
    for (let at = 0; at <= this.size; at += 2) {
      let [real, imaginary, baseReal, baseImaginary] = [1, 0, spectrum[at], spectrum[at + 1]];
      const vanishes = (count / 2) * Math.log(baseReal ** 2 + baseImaginary ** 2) < -60;
      for (let power = vanishes ? 0 : count; power > 0; power >>= 1) {
        if (power & 1) {
          const product = real * baseReal - imaginary * baseImaginary;
          imaginary = real * baseImaginary + imaginary * baseReal;
          real = product;
        }
        const square = baseReal * baseReal - baseImaginary * baseImaginary;
        baseImaginary *= 2 * baseReal;
        baseReal = square;
      }
      spectrum[at] = vanishes ? 0 : real;
      spectrum[at + 1] = imaginary;
    }
    fft.completeSpectrum(spectrum);
    const sum = new Float64Array(2 * this.size);
    fft.inverseTransform(sum, spectrum);
    return sum;
  }
}

const transforms = new Map<number, FFT>();

function transformOf(size: number): FFT {
  const fft = transforms.get(size) ?? new FFT(size);
  transforms.set(size, fft);
  return fft;
}
