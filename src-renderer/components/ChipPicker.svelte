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

  // The chips are one tab stop: forty currencies would stand between the keyboard and the next field.
  let focused = $state(0);
  const stop = $derived(Math.min(focused, choices.length - 1));

  function targetOf(key: string, across: number): number | undefined {
    if (key.length > 1) {
      const steps: Record<string, number> = {
        ArrowLeft: -1,
        ArrowRight: 1,
        ArrowUp: -across,
        ArrowDown: across,
        Home: -stop,
        End: choices.length - 1 - stop,
      };
      return key in steps ? stop + steps[key] : undefined;
    }
    const matches = [...choices.keys()].filter(
      (at) => choices[at].label[0].toLowerCase() === key.toLowerCase(),
    );
    return matches.find((at) => at > stop) ?? matches.at(0);
  }

  function move(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const chips = event.currentTarget;
    const across = short ? getComputedStyle(chips).gridTemplateColumns.split(' ').length : 1;
    const target = targetOf(event.key, across);
    if (target === undefined) return;
    event.preventDefault();
    chips.querySelectorAll('input')[target]?.focus();
  }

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
    <!-- svelte-ignore a11y_interactive_supports_focus -->
    <div class="small" class:short role="toolbar" onkeydown={move}>
      {#each choices as choice, at (at)}
        <Chip
          type="checkbox"
          name={id}
          label={choice.label}
          {disabled}
          tabindex={at === stop ? 0 : -1}
          onfocus={() => (focused = at)}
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
