<script lang="ts">
  import type { FieldProps } from '../field';
  import Field from '../Field.svelte';

  let {
    value = $bindable(),
    label = 'Passphrase',
    ...field
  }: Partial<FieldProps> & { value: string } = $props();
</script>

<Field {label} {...field}>
  {#snippet children(control)}<input
      {...control}
      type="password"
      autocomplete="off"
      maxlength={1000}
      bind:value
    />{/snippet}
</Field>
