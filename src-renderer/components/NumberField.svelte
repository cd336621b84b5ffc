<script lang="ts">
  import type { FieldProps } from './field';
  import { readTypedNumber, typedText } from './typed-number';
  import TypedField from './TypedField.svelte';

  interface Props extends FieldProps {
    value: number | undefined;
    /** `value` is a share, typed and shown as a percentage. */
    percent?: boolean;
    unit?: string;
    optional?: boolean;
    placeholder?: string;
    /** No thousands separators, as for a seed or a year. */
    plain?: boolean;
  }
  let { value = $bindable(), percent = false, unit, plain, ...rest }: Props = $props();
</script>

<TypedField
  {...rest}
  bind:value
  alignRight
  unit={unit ?? (percent ? '%' : undefined)}
  write={(number) => (plain ? String(number ?? '') : typedText(number, percent))}
  read={(text) => readTypedNumber(text, percent)}
/>
