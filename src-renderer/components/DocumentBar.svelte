<script lang="ts" generics="Body extends { name: string }">
  import type { DocumentEditor } from '../app/document-editor.svelte';
  import { screenRefusal } from '../app/refusals.svelte';
  import Button from './Button.svelte';
  import Menu from './Menu.svelte';
  import SelectField from './SelectField.svelte';

  const { editor }: { editor: DocumentEditor<Body> } = $props();
  const { noun, blank, example } = $derived(editor.type);
  const refused = $derived(screenRefusal() !== undefined);
  // Redraws the list when a switch is called off, so that it shows what is really open.
  let calledOff = $state(0);

  async function open(id: number | null): Promise<void> {
    const saved = editor.all.find((other) => other.id === id);
    if (saved && !(await editor.open(saved.body, saved.id))) calledOff++;
  }

  const items = $derived([
    { label: `New ${noun}`, action: () => editor.open(blank()) },
    ...(example ? [{ label: 'Open the example', action: () => editor.open(example()) }] : []),
    { label: 'Duplicate…', action: () => editor.duplicate(), disabled: refused },
    { label: 'Import from a file…', action: () => editor.importFile() },
    { label: 'Export to a file…', action: () => editor.exportFile(), disabled: refused },
    { label: 'Delete…', action: () => editor.remove(), disabled: editor.id === null },
  ]);
</script>

<div class="stack" style:gap="6px">
  {#key calledOff}
    <SelectField
      label="Saved {noun}s"
      placeholder="Not saved: {editor.body.name || `New ${noun}`}"
      choices={editor.all.map(({ id, name }) => ({ value: id, label: name }))}
      bind:value={() => editor.id, (id) => void open(id)}
    />
  {/key}
  <div class="row">
    <Button disabled={refused || (editor.id !== null && !editor.edited)} onclick={() => editor.save()}>
      Save
    </Button>
    <Menu label="More" {items} />
    {#if editor.edited}<span class="muted small">Unsaved edits</span>{/if}
  </div>
</div>
