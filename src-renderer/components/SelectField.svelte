<script lang="ts" generics="Value">
  import type { Choice, FieldProps } from './field';
  import Field from './Field.svelte';

  interface Props extends FieldProps {
    value: Value;
    choices: readonly Choice<Value>[];
    /** Shown while `value` is none of the choices. */
    placeholder?: string;
    onchange?(value: Value): void;
  }
  let { value = $bindable(), choices, placeholder = 'Choose…', onchange, ...field }: Props = $props();
  const chosen = $derived(choices.findIndex((choice) => choice.value === value));

  function choose(at: number): void {
    value = choices[at].value;
    onchange?.(choices[at].value);
  }
</script>

<Field {...field}>
  {#snippet children(control)}
    <select {...control} bind:value={() => chosen, choose}>
      {#if chosen < 0}<option value={-1} disabled>{placeholder}</option>{/if}
      {#each choices as { label }, at (at)}<option value={at}>{label}</option>{/each}
    </select>
  {/snippet}
</Field>
