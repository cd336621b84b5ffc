<script lang="ts">
  import type { RiskDraw } from '#shared/plans/risk-laws';
  import { linearGrid } from '#shared/math/statistics';
  import { riskRange } from './risk-words';

  /** `periods` are all of the risk's, which share one axis so that a change over time shows. */
  const { risk, periods }: { risk: RiskDraw; periods: RiskDraw[] } = $props();

  const [WIDTH, HEIGHT] = [100, 30];
  const ends = $derived(periods.flatMap(riskRange));
  const [low, high] = $derived([Math.min(...ends), Math.max(...ends)]);
  const across = (value: number): number =>
    WIDTH * (high > low ? 0.04 + (0.92 * (value - low)) / (high - low) : 0.5);

  const outline = $derived.by(() => {
    const { density } = risk.severity;
    if (!density) return null;
    const grid = linearGrid(...riskRange(risk), 61);
    const heights = grid.map(density);
    const top = Math.max(...heights);
    const points = grid.map(
      (value, at) => `${across(value)},${HEIGHT - ((HEIGHT - 2) * heights[at]) / top || 0}`,
    );
    return `M${across(grid[0])},${HEIGHT}L${points.join('L')}L${across(grid[60])},${HEIGHT}Z`;
  });
</script>

<svg viewBox="0 0 {WIDTH} {HEIGHT}" preserveAspectRatio="none" aria-hidden="true">
  <path d={outline ?? `M${across(risk.severity.planned)},2V${HEIGHT}`} />
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    height: 30px;
  }
  path {
    fill: var(--accent);
    fill-opacity: 0.2;
    stroke: var(--accent);
    vector-effect: non-scaling-stroke;
  }
</style>
