import { centralMoment, mean } from '../math/statistics';
import type { GarchLaw } from '../simulation/law';

/** Days that act alike on the variance. Each has one of the `jumps`, all equally likely. */
export interface DayKind {
  shock: number;
  growth: number;
  probability: number;
  jumps: number[];
}

/**
 * Gauss's two-point rule for the days of one bin, which keeps three moments of their shocks. Growth is
 * quadratic in the shock, so its regression line meets it at exactly those two points.
 */
function twoPoints(shocks: number[], growths: number[], probability: number): DayKind[] {
  const [centre, growth, variance] = [mean(shocks), mean(growths), centralMoment(shocks, 2)];
  if (variance < 1e-20) return [{ shock: centre, growth, probability, jumps: [0] }];
  const slope = mean(shocks.map((shock, at) => (shock - centre) * (growths[at] - growth))) / variance;
  const lean = centralMoment(shocks, 3) / variance / 2;
  const reach = Math.sqrt(variance + lean * lean);
  return [-1, 1].map((sign) => ({
    shock: centre + lean + sign * reach,
    growth: growth + slope * (lean + sign * reach),
    probability: (probability * (reach - sign * lean)) / (2 * reach),
    jumps: [0],
  }));
}

/** A law's thousands of days as a few dozen kinds. Ordinary days share bins; every jump keeps its own size. */
export function dayKinds({ shocks, growth, jumps }: GarchLaw, binsPerDeviation: number): DayKind[] {
  const width = Math.sqrt(centralMoment(shocks, 2)) / binsPerDeviation;
  const bins = new Map<number, { shocks: number[]; growths: number[] }>();
  // Days with a jump are clipped at the cap, so they have one of two shocks.
  const clipped = new Map<number, DayKind>();
  shocks.forEach((shock, day) => {
    if (jumps?.[day]) {
      const kind = clipped.get(shock) ?? { shock, growth: growth[day], probability: 0, jumps: [] };
      kind.probability = kind.jumps.push(jumps[day]) / shocks.length;
      clipped.set(shock, kind);
    } else {
      const place = Math.floor(shock / width);
      const bin = bins.get(place) ?? { shocks: [], growths: [] };
      bin.shocks.push(shock);
      bin.growths.push(growth[day]);
      bins.set(place, bin);
    }
  });
  const ordinary = [...bins.values()].flatMap((bin) =>
    twoPoints(bin.shocks, bin.growths, bin.shocks.length / shocks.length),
  );
  return [...ordinary, ...clipped.values()];
}
