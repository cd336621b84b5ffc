<script lang="ts">
  /** An SVG path on a 20 by 20 grid. */
  const { path }: { path: string } = $props();
</script>

<svg viewBox="0 0 20 20" aria-hidden="true"><path d={path} /></svg>

<style>
  svg {
    flex: none;
    width: 1.3em;
    height: 1.3em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
</style>
