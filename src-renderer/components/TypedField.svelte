<script lang="ts" generics="Value">
  import { onMount, untrack } from 'svelte';
  import type { Outcome } from '#shared/errors';
  import { refusals } from '../app/refusals.svelte';
  import { toast } from '../app/toasts.svelte';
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

  let input: HTMLInputElement;
  let text = $state(untrack(() => write(value)));
  let known = untrack(() => value);
  /** The value before the entry that is being typed. */
  let earlier = known;
  let fault = $state('');
  let editing = $state(false);

  function restore(): void {
    known = earlier = value;
    text = write(value);
    fault = '';
  }

  $effect(() => {
    if (value !== known) untrack(restore);
  });

  $effect(() => {
    input.setCustomValidity(fault);
    if (!fault) return;
    const refusal = {
      label: field.label,
      reason: fault,
      inDialog: input.closest('dialog') !== null,
      restore,
    };
    untrack(() => refusals.add(refusal));
    return () => void refusals.delete(refusal);
  });

  onMount(() => {
    const inDialog = input.closest('dialog');
    return () => {
      if (input.validity.customError && !inDialog)
        toast(`"${input.value}" was refused, so the earlier value stays.`);
    };
  });

  function take(): void {
    const empty: Outcome<undefined> = optional
      ? { ok: true, value: undefined }
      : { ok: false, reason: 'Give a value.' };
    const outcome = text.trim() === '' ? empty : read(text);
    editing = true;
    fault = outcome.ok ? '' : outcome.reason;
    // The start of a refused entry, such as the 45 of 45x, must not stay behind as the value.
    if (outcome.ok || value !== earlier) value = outcome.ok ? outcome.value : earlier;
    known = value;
  }

  function leave(): void {
    if (editing && !fault) restore();
    editing = false;
  }
</script>

<Field {...field} error={(!editing && fault) || error}>
  {#snippet children(control)}
    <span class="box">
      <input
        {...control}
        {placeholder}
        class:alignRight
        bind:value={text}
        oninput={take}
        onblur={leave}
        onchange={() => (earlier = value)}
        bind:this={input}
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
