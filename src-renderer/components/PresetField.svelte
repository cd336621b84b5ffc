<script lang="ts">
  import { PRESET_HINTS, PRESETS, type Preset } from '#shared/report/presets';
  import Segmented from './Segmented.svelte';

  /** `matches` tells whether the sections now chosen are just a preset's. */
  const { matches, onchoose }: { matches(preset: Preset): boolean; onchoose(preset: Preset): void } =
    $props();
  const all = Object.keys(PRESETS) as Preset[];
  let last = $state<Preset>('standard');
  // Of a short run, two presets can be the same.
  const current = $derived([last, ...all].find(matches));
</script>

<Segmented
  label="Contents"
  hint={current ? PRESET_HINTS[current] : 'Your own choice of sections.'}
  choices={all.map((value) => ({ value, label: PRESETS[value] }))}
  bind:value={() => current, (preset) => preset && onchoose((last = preset))}
/>
