export interface QuadratureRule {
  /** On [0, 1], ascending. */
  nodes: Float64Array;
  /** They add up to 1. */
  weights: Float64Array;
}

/** The rule that is exact for polynomials of degree 2 × count - 1, by Newton's method on Legendre's. */
export function gaussLegendre(count: number): QuadratureRule {
  const nodes = new Float64Array(count);
  const weights = new Float64Array(count);
  for (let i = 0; i < count; i++) {
    let x = Math.cos((Math.PI * (i + 0.75)) / (count + 0.5));
    let slope = 1;
    for (let pass = 0; pass < 8; pass++) {
      let [value, previous] = [1, 0];
      for (let k = 1; k <= count; k++) {
        [value, previous] = [((2 * k - 1) * x * value - (k - 1) * previous) / k, value];
      }
      slope = (count * (x * value - previous)) / (x * x - 1);
      x -= value / slope;
    }
    nodes[i] = (1 - x) / 2;
    weights[i] = 1 / ((1 - x * x) * slope * slope);
  }
  return { nodes, weights };
}

/** One application of a rule. */
function integratePanel(
  f: (x: number) => number,
  low: number,
  high: number,
  { nodes, weights }: QuadratureRule,
): number {
  let total = 0;
  for (let i = 0; i < nodes.length; i++) total += weights[i] * f(low + nodes[i] * (high - low));
  return total * (high - low);
}

const RULE = gaussLegendre(10);
const MAX_PANELS = 1000;

interface Panel {
  low: number;
  high: number;
  value: number;
  error: number;
}

/**
 * Adaptive Gauss-Legendre to a relative tolerance: the worst panel is halved, and end points are never
 * evaluated. An end may be infinite, in which case `f` should vary on a scale near 1.
 */
export function integrate(f: (x: number) => number, low: number, high: number, tolerance = 1e-11): number {
  if (low === -Infinity) {
    if (high === Infinity) return integrate((x) => f(x) + f(-x), 0, Infinity, tolerance);
    return integrate((x) => f(-x), -high, Infinity, tolerance);
  }
  if (high === Infinity) return integrate((t) => f(low + (1 - t) / t) / (t * t), 0, 1, tolerance);

  const panelOf = (from: number, to: number): Panel => {
    const middle = (from + to) / 2;
    const value = integratePanel(f, from, middle, RULE) + integratePanel(f, middle, to, RULE);
    return { low: from, high: to, value, error: Math.abs(value - integratePanel(f, from, to, RULE)) };
  };
  const panels = [panelOf(low, high)];
  for (;;) {
    let [total, size, error, worst] = [0, 0, 0, 0];
    panels.forEach((panel, i) => {
      total += panel.value;
      size += Math.abs(panel.value);
      error += panel.error;
      if (panel.error > panels[worst].error) worst = i;
    });
    if (!(error > tolerance * size) || panels.length >= MAX_PANELS) return total;
    const { low: from, high: to } = panels[worst];
    panels.splice(worst, 1, panelOf(from, (from + to) / 2), panelOf((from + to) / 2, to));
  }
}
