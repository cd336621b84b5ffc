import { Unavailable } from '../errors';

/** At ξ ≤ -1 the likelihood of a GEV or GPD grows without limit as the end point nears the largest value. */
export const LEAST_SHAPE = -0.99;

/** ln(1 + ξz) / ξ, which is z at ξ = 0 and infinite beyond the end point. */
export function shapedLog(z: number, shape: number): number {
  if (shape === 0) return z;
  return shape * z <= -1 ? -Infinity / shape : Math.log1p(shape * z) / shape;
}

/** (e^(ξy) - 1) / ξ: the inverse of `shapedLog`. */
export function shapedExp(y: number, shape: number): number {
  return shape === 0 ? y : Math.expm1(shape * y) / shape;
}

export function abruptEnd(what: string): Unavailable {
  return new Unavailable(
    `The ${what} end too abruptly for a fit: the likelihood has no maximum with a shape above ${LEAST_SHAPE}.`,
  );
}
