<script lang="ts">
  import { counted } from '#shared/document/format';
  import Checkbox from './Checkbox.svelte';
  import ChipPicker from './ChipPicker.svelte';
  import { choicesOf, type FieldProps } from './field';

  interface Props extends FieldProps {
    value: string[];
    codes: readonly string[];
    /** These no longer exist, and stay out unless they are ticked or asked for. */
    defunct: readonly string[];
  }
  let { value = $bindable(), codes, defunct, ...field }: Props = $props();
  let showsAll = $state(false);
  const hidden = $derived(codes.filter((code) => defunct.includes(code) && !value.includes(code)));
</script>

<ChipPicker
  {...field}
  choices={choicesOf(codes.filter((code) => showsAll || !hidden.includes(code)))}
  bind:value
/>
{#if hidden.length > 0}
  <Checkbox
    label="Show {counted(hidden.length, 'currency', 'currencies')} no longer quoted"
    bind:checked={showsAll}
  />
{/if}
