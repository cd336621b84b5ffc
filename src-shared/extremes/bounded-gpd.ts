import { fitGpd, gpd, type GpdParams } from '../distributions/gpd';
import { LEAST_SHAPE } from '../distributions/shape';
import { attempt } from '../errors';
import { minimiseScalar } from '../math/optimise';
import { extent } from '../math/statistics';

function deviance(excesses: Float64Array, params: GpdParams): number {
  const law = gpd.create(params);
  return excesses.reduce((total, excess) => total - law.logPdf(excess), 0);
}

function withShape(excesses: Float64Array, shape: number): GpdParams {
  const [least, largest] = extent(excesses);
  // A negative shape ends the law at -scale / shape, which must lie beyond every excess.
  const lowest = Math.log(Math.max(least / 2, -shape * largest));
  const byLogScale = (logScale: number): number => deviance(excesses, { shape, scale: Math.exp(logScale) });
  return { shape, scale: Math.exp(minimiseScalar(byLogScale, lowest, Math.log(2 * largest)).x) };
}

/** Maximum likelihood for positive excesses, among the shapes from -0.99 to `mostShape`. */
export function fitBoundedGpd(excesses: Float64Array, mostShape: number): GpdParams {
  const free = attempt(() => fitGpd(excesses));
  if (free.ok) return free.value.shape <= mostShape ? free.value : withShape(excesses, mostShape);
  const [light, heavy] = [withShape(excesses, LEAST_SHAPE), withShape(excesses, mostShape)];
  return deviance(excesses, light) < deviance(excesses, heavy) ? light : heavy;
}
