<script lang="ts" generics="Value">
  import Chip from './Chip.svelte';
  import type { Choice, FieldProps } from './field';
  import Field from './Field.svelte';

  interface Props extends FieldProps {
    value: Value;
    /** Two to four short ones. */
    choices: readonly Choice<Value>[];
  }
  let { value = $bindable(), choices, ...field }: Props = $props();
</script>

<Field {...field} group>
  {#snippet children({ id, disabled })}
    <div>
      {#each choices as choice, at (at)}
        <Chip
          type="radio"
          name={id}
          label={choice.label}
          {disabled}
          checked={choice.value === value}
          onchange={() => (value = choice.value)}
        />
      {/each}
    </div>
  {/snippet}
</Field>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 3px;
  }
  div > :global(*) {
    flex: 1 1 auto;
  }
</style>
