import { Unavailable } from '../errors';
import { minimiseSmooth, type SmoothObjective } from '../math/optimise';
import { digamma, incompleteBeta, LOG_SQRT_2PI, logGamma, normalQuantile } from '../math/special';
import { checkParams, standardise } from './checks';
import type { Distribution, Family } from './distribution';
import { symmetricLaw, type UpperHalf } from './symmetric';

export type StudentTParams = { location: number; scale: number; df: number };

/** A fit with this many degrees of freedom is the normal limit. */
export const NORMAL_LIMIT_DF = 1e6;
const LEAST_DF = 0.1;
/** Of the sample's spread. A scale that sinks this far is chasing tied values. */
const LEAST_LOG_SCALE = Math.log(1e-5);
/** Beyond this, differences of ln Γ lose digits and their asymptotic series has none to lose. */
const SERIES_DF = 60;

/** The log of the standard density at zero. */
function logPeak(df: number): number {
  if (df < SERIES_DF) return logGamma((df + 1) / 2) - logGamma(df / 2) - 0.5 * Math.log(df * Math.PI);
  return -LOG_SQRT_2PI - 1 / (4 * df) + 1 / (24 * df ** 3) - 1 / (20 * df ** 5) + 17 / (112 * df ** 7);
}

/** The derivative of `logPeak` by ln df. */
function logPeakSlope(df: number): number {
  if (df < SERIES_DF) return (df / 2) * (digamma((df + 1) / 2) - digamma(df / 2)) - 0.5;
  return 1 / (4 * df) - 1 / (8 * df ** 3) + 1 / (4 * df ** 5) - 17 / (16 * df ** 7);
}

function upperHalf(df: number): UpperHalf {
  const peak = logPeak(df);
  const logPdf = (z: number): number =>
    peak - ((df + 1) / 2) * (z < 1e100 ? Math.log1p((z * z) / df) : 2 * Math.log(z) - Math.log(df));

  const logSurvival = (z: number): number => {
    const square = z * z;
    const both =
      square < df
        ? incompleteBeta(square / (df + square), 0.5, df / 2, 'upper')
        : incompleteBeta(df / (df + square), df / 2, 0.5);
    if (both > 1e-290 && z < 1e100) return Math.log(both / 2);
    // The probability underflows here, and two terms of its ratio to the density are enough.
    return logPdf(z) + Math.log(1 / z + z / df) + Math.log1p(-df / ((df + 2) * square));
  };

  /** Newton's method on ln S against ln z, which is concave: it converges from any start. */
  const upperQuantile = (p: number): number => {
    const target = Math.log(p);
    const gauss = -normalQuantile(p);
    const powerTail = Math.exp((peak + ((df - 1) / 2) * Math.log(df) - target) / df);
    if (powerTail === Infinity) return Infinity;
    const nearNormal = gauss * (1 + (gauss * gauss + 1) / (4 * df));
    if (gauss < 1e-6) return (0.5 - p) / Math.exp(peak);
    let z = powerTail * powerTail > 4 * df ? powerTail : nearNormal;
    for (let pass = 0; pass < 100; pass++) {
      const logTail = logSurvival(z);
      const move = (logTail - target) * Math.exp(logTail - logPdf(z) - Math.log(z));
      z *= Math.exp(move);
      if (Math.abs(move) < 1e-8) break;
    }
    return z;
  };
  return { logPdf, logSurvival, upperQuantile };
}

/** Minus the log-likelihood, in location, ln scale and ln df. */
function objective(values: Float64Array): SmoothObjective {
  const n = values.length;
  return ([location, logScale, logDf], gradient) => {
    const df = Math.exp(logDf);
    const perScale = Math.exp(-logScale);
    let [logs, pull, spread] = [0, 0, 0];
    for (let i = 0; i < n; i++) {
      const z = (values[i] - location) * perScale;
      const weighted = z / (df + z * z);
      logs += Math.log1p((z * z) / df);
      pull += weighted;
      spread += weighted * z;
    }
    gradient[0] = -(df + 1) * pull * perScale;
    gradient[1] = n - (df + 1) * spread;
    gradient[2] = (df * logs - (df + 1) * spread) / 2 - n * logPeakSlope(df);
    return n * (logScale - logPeak(df)) + ((df + 1) / 2) * logs;
  };
}

/** Maximum likelihood with the degrees of freedom held within a range. */
export function fitStudentT(sample: Float64Array, [leastDf, mostDf]: [number, number]): StudentTParams {
  const { values, centre, spread } = standardise(sample, 3);
  const { point, converged } = minimiseSmooth(objective(values), [0, Math.log(0.8), Math.log(4)], {
    lower: [-Infinity, LEAST_LOG_SCALE, Math.log(leastDf)],
    upper: [Infinity, Infinity, Math.log(mostDf)],
  });
  if (point[1] < LEAST_LOG_SCALE + 1 || point[2] <= Math.log(LEAST_DF)) {
    throw new Unavailable('The fit collapses onto one repeated value, as it does for a pegged rate.');
  }
  if (!converged) throw new Unavailable('The likelihood has no clear maximum for this sample.');
  return {
    location: centre + spread * point[0],
    scale: spread * Math.exp(point[1]),
    df: point[2] >= Math.log(mostDf) ? mostDf : Math.exp(point[2]),
  };
}

/** Density ∝ (1 + z²/df)^(-(df + 1)/2) / scale, z = (x - location) / scale. */
export const studentT: Family<StudentTParams> = {
  id: 'student-t',
  label: 'Student t',
  parameters: ['location', 'scale', 'df'],
  examples: [4.5, 0.7, 1, 2, 59, 61, 1e6].map((df) => ({ location: 1, scale: 2, df })),
  create(params: StudentTParams): Distribution {
    checkParams(studentT.label, params, { real: ['location'], positive: ['scale', 'df'] });
    return symmetricLaw(params.location, params.scale, upperHalf(params.df));
  },
  fit: (sample) => fitStudentT(sample, [LEAST_DF, NORMAL_LIMIT_DF]),
};
