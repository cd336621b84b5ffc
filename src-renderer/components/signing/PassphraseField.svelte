<script lang="ts">
  import type { FieldProps } from '../field';
  import Field from '../Field.svelte';

  let {
    value = $bindable(),
    label = 'Passphrase',
    focused = false,
    ...field
  }: Partial<FieldProps> & { value: string; focused?: boolean } = $props();

  // A dialog moves the focus as it opens, which is after its fields are mounted.
  function takeFocus(input: HTMLInputElement): void {
    if (focused) queueMicrotask(() => input.focus());
  }
</script>

<Field {label} {...field}>
  {#snippet children(control)}<input
      {...control}
      type="password"
      autocomplete="off"
      maxlength={1000}
      bind:value
      {@attach takeFocus}
    />{/snippet}
</Field>
