<script lang="ts">
  import type { IsoDate } from '#shared/dates';
  import { requestFields } from '#shared/factors/options';
  import DateField from './DateField.svelte';
  import { fieldOf } from './field';

  interface Props {
    from: IsoDate | undefined;
    to: IsoDate | undefined;
    errorAt(field: 'from' | 'to'): string | undefined;
    /** What an open end stops at: the first or last of these. */
    of?: string;
  }
  let { from = $bindable(), to = $bindable(), errorAt, of = 'quote' }: Props = $props();
</script>

<div class="columns">
  <DateField
    {...fieldOf(requestFields.from)}
    optional
    placeholder="first {of}"
    error={errorAt('from')}
    bind:value={from}
  />
  <DateField
    {...fieldOf(requestFields.to)}
    optional
    placeholder="last {of}"
    error={errorAt('to')}
    bind:value={to}
  />
</div>
