<script lang="ts">
  import type { FieldProps } from './field';
  import { readTypedNumber, typedText, type NumberKind } from './typed-number';
  import TypedField from './TypedField.svelte';

  interface Props extends FieldProps, NumberKind {
    value: number | undefined;
    unit?: string;
    optional?: boolean;
    placeholder?: string;
    /** No thousands separators, as for a seed or a year. */
    plain?: boolean;
  }
  let { value = $bindable(), percent, whole, near, unit, plain, ...rest }: Props = $props();
  const kind = $derived({ percent, whole: whole ?? plain, near: near ?? (unit === '×' ? 1 : undefined) });
</script>

<TypedField
  {...rest}
  bind:value
  alignRight
  unit={unit ?? (percent ? '%' : undefined)}
  write={(number) => (plain ? String(number ?? '') : typedText(number, kind))}
  read={(text) => readTypedNumber(text, kind)}
/>
