<script lang="ts">
  import type { FieldProps } from './field';
  import Field from './Field.svelte';

  interface Props extends FieldProps {
    value: number;
    min: number;
    max: number;
    step?: number;
    /** The value in words, beside the label. */
    text: string;
  }
  let { value = $bindable(), min, max, step = 1, text, ...field }: Props = $props();
</script>

<Field {...field}>
  {#snippet aside()}<strong>{text}</strong>{/snippet}
  {#snippet children(control)}
    <input
      {...control}
      type="range"
      {min}
      {max}
      {step}
      aria-valuetext={text}
      style:margin="4px 0"
      bind:value
    />
  {/snippet}
</Field>
