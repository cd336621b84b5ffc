<script lang="ts">
  import type { StressOptions } from '#shared/factors/options';
  import { ratingMatrix } from '#shared/analyses/stress/present/ratings';
  import type { StressResult } from '#shared/factors/result';
  import type { Block } from '#shared/document/blocks';
  import { shownHorizon, stressView } from '../../app/stress-form.svelte';
  import Blocks from '../../blocks/Blocks.svelte';
  import Disclosure from '../../components/Disclosure.svelte';
  import HorizonField from '../../components/HorizonField.svelte';

  interface Props {
    result: StressResult;
    options: StressOptions;
    blocksOf(id: string): Block[];
  }
  const { result, options, blocksOf }: Props = $props();
  const notes = $derived(blocksOf('ratings').filter(({ type }) => type === 'note'));
  const tables = $derived(blocksOf('ratings').filter(({ type }) => type === 'table'));
</script>

<HorizonField horizons={result.horizons} bind:horizon={stressView.value.horizon} />
<Blocks blocks={[ratingMatrix(result, options.ratingScale, shownHorizon(result.horizons)), ...notes]} />
<Disclosure title="Every horizon, rating by rating"><Blocks blocks={tables} /></Disclosure>
