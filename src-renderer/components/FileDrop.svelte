<script lang="ts">
  import type { FileFilter, PickedFile } from '#shared/api/files';
  import { checkSize } from '#shared/file-size';
  import { call } from '../app/bridge';
  import { holdText, TABLE_FILES } from '../app/files';
  import Button from './Button.svelte';

  interface Props {
    text?: string;
    filters?: FileFilter[];
    multiple?: boolean;
    /** Dropped files, chosen files and pasted cells all arrive here. */
    onfiles(files: PickedFile[]): unknown;
  }
  const {
    text = 'Drop a file here, or paste cells from Excel.',
    filters = TABLE_FILES,
    multiple,
    onfiles,
  }: Props = $props();
  let over = $state(false);

  function deliver(files: PickedFile[]): void {
    if (files.length > 0) void onfiles(files);
  }

  async function hold(file: File): Promise<PickedFile> {
    checkSize(file.name, file.size);
    return call('files.hold', { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
  }

  function hover(event: DragEvent): void {
    event.preventDefault();
    over = event.type === 'dragover';
  }

  async function drop(event: DragEvent): Promise<void> {
    hover(event);
    deliver(
      await Promise.all([...(event.dataTransfer?.files ?? [])].slice(0, multiple ? undefined : 1).map(hold)),
    );
  }

  async function paste(event: ClipboardEvent): Promise<void> {
    const pasted = event.clipboardData?.getData('text/plain');
    if (pasted && !(event.target as Element).closest('input, textarea')) deliver([await holdText(pasted)]);
  }
</script>

<svelte:document onpaste={paste} />

<div
  class="stack"
  class:over
  role="group"
  aria-label="File"
  ondragover={hover}
  ondragleave={hover}
  ondrop={drop}
>
  <p class="muted">{text}</p>
  <Button onclick={async () => deliver(await call('files.pick', { filters, multiple }))}>
    {multiple ? 'Choose files…' : 'Choose a file…'}
  </Button>
</div>

<style>
  div {
    align-items: center;
    gap: 8px;
    padding: clamp(12px, 5%, 48px) 12px;
    border: 1.5px dashed var(--line-strong);
    border-radius: 8px;
    text-align: center;
  }
  .over {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
</style>
