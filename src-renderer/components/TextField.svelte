<script lang="ts">
  import type { FieldProps } from './field';
  import Field from './Field.svelte';

  interface Props extends FieldProps {
    value: string | undefined;
    placeholder?: string;
    /** More than one gives a text area. */
    rows?: number;
    maxlength?: number;
  }
  let { value = $bindable(), placeholder, rows = 1, maxlength, ...field }: Props = $props();
</script>

<Field {...field}>
  {#snippet children(control)}
    {#if rows > 1}
      <textarea {...control} {rows} {placeholder} {maxlength} style:resize="vertical" bind:value></textarea>
    {:else}
      <input {...control} {placeholder} {maxlength} bind:value />
    {/if}
  {/snippet}
</Field>
