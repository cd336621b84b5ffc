<script lang="ts">
  import { parseIsoDate, type IsoDate } from '#shared/dates';
  import type { Outcome } from '#shared/errors';
  import type { FieldProps } from './field';
  import TypedField from './TypedField.svelte';

  interface Props extends FieldProps {
    value: IsoDate | undefined;
    optional?: boolean;
    placeholder?: string;
  }
  let { value = $bindable(), placeholder = 'yyyy-mm-dd', ...rest }: Props = $props();

  // Not the browser's date control: its order of day and month follows the machine, and invites a swap.
  function read(text: string): Outcome<IsoDate> {
    const date = text
      .trim()
      .replace(/[./]/g, '-')
      .replace(/-(\d)(?!\d)/g, '-0$1');
    return parseIsoDate(date) === null
      ? { ok: false, reason: 'Write a date as 2016-07-31.' }
      : { ok: true, value: date };
  }
</script>

<TypedField {...rest} {placeholder} {read} write={(date) => date ?? ''} bind:value />
