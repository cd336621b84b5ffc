<script lang="ts" generics="Value">
  import { untrack } from 'svelte';
  import type { Outcome } from '#shared/errors';
  import type { FieldProps } from './field';
  import Field from './Field.svelte';

  interface Props extends FieldProps {
    value: Value | undefined;
    write(value: Value | undefined): string;
    read(text: string): Outcome<Value>;
    /** An empty field then gives undefined. */
    optional?: boolean;
    placeholder?: string;
    unit?: string;
    alignRight?: boolean;
  }
  let {
    value = $bindable(),
    write,
    read,
    optional,
    placeholder,
    unit,
    alignRight,
    error,
    ...field
  }: Props = $props();

  let text = $state(untrack(() => write(value)));
  let known = untrack(() => value);
  let fault = $state('');
  let editing = $state(false);

  $effect(() => {
    if (value === known) return;
    known = value;
    text = write(value);
    fault = '';
  });

  function take(): void {
    const empty: Outcome<undefined> = optional
      ? { ok: true, value: undefined }
      : { ok: false, reason: 'Give a value.' };
    const outcome = text.trim() === '' ? empty : read(text);
    editing = true;
    fault = outcome.ok ? '' : outcome.reason;
    if (outcome.ok) value = known = outcome.value;
  }

  function leave(): void {
    if (editing && !fault) text = write(value);
    editing = false;
  }
</script>

<Field {...field} error={(!editing && fault) || error}>
  {#snippet children(control)}
    <span class="box">
      <!-- A faulty field stops its form, so that a run never uses a value other than the one shown. -->
      <input
        {...control}
        {placeholder}
        class:alignRight
        bind:value={text}
        oninput={take}
        onblur={leave}
        {@attach (input) => input.setCustomValidity(fault)}
      />
      {#if unit}<span class="muted">{unit}</span>{/if}
    </span>
  {/snippet}
</Field>

<style>
  .box {
    display: flex;
    align-items: center;
    gap: 6px;
    white-space: nowrap;
  }
  input {
    font-variant-numeric: tabular-nums;
  }
  .alignRight {
    text-align: right;
  }
</style>
