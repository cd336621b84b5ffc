<script lang="ts" generics="Value">
  import Button from './Button.svelte';
  import Chip from './Chip.svelte';
  import type { Choice, FieldProps } from './field';
  import Field from './Field.svelte';

  interface Props extends FieldProps {
    /** Kept in the order of the choices. */
    value: Value[];
    choices: readonly Choice<Value>[];
  }
  let { value = $bindable(), choices, ...field }: Props = $props();
  const all = $derived(choices.map((choice) => choice.value));
  const short = $derived(choices.every(({ label }) => label.length <= 4));

  function toggle(toggled: Value): void {
    value = all.filter((one) => value.includes(one) !== (one === toggled));
  }
</script>

<Field {...field} group>
  {#snippet aside()}
    <Button kind="quiet" onclick={() => (value = [...all])}>All</Button><Button
      kind="quiet"
      onclick={() => (value = [])}
    >
      None
    </Button>
  {/snippet}
  {#snippet children({ id, disabled })}
    <div class="small" class:short>
      {#each choices as choice, at (at)}
        <Chip
          type="checkbox"
          name={id}
          label={choice.label}
          {disabled}
          checked={value.includes(choice.value)}
          onchange={() => toggle(choice.value)}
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
  .short {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(36px, 1fr));
  }
  .short > :global(label) {
    padding: 0;
  }
</style>
