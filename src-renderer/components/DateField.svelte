<script lang="ts">
  import type { IsoDate } from '#shared/dates';
  import type { FieldProps } from './field';
  import { readTypedDate } from './typed-date';
  import TypedField from './TypedField.svelte';

  interface Props extends FieldProps {
    value: IsoDate | undefined;
    optional?: boolean;
    placeholder?: string;
  }
  let { value = $bindable(), placeholder = 'yyyy-mm-dd', ...rest }: Props = $props();
</script>

<!-- Not the browser's date control: a date is shown year first, so that a swap of day and month is seen. -->
<TypedField {...rest} {placeholder} read={readTypedDate} write={(date) => date ?? ''} bind:value />
