<script lang="ts">
  import { criteriaLabel } from '#shared/deals/criteria';
  import { call, plain } from '../../app/bridge';
  import { JSON_FILES } from '../../app/document-editor.svelte';
  import { pickFile, saveFile } from '../../app/files';
  import { setup } from '../../app/pools.svelte';
  import Button from '../../components/Button.svelte';
  import Menu from '../../components/Menu.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import { shelf } from './criteria-shelf.svelte';
  import CriteriaDialog from './CriteriaDialog.svelte';

  let editing = $state(false);
  const { criteria } = $derived(setup.value);
  void shelf.refresh();

  async function importFile(): Promise<void> {
    const file = await pickFile([JSON_FILES]);
    if (file) await shelf.add(await call('files.readJson', { id: file.id }));
  }

  const items = [
    { label: 'Import criteria…', action: importFile },
    {
      label: 'Export these criteria…',
      action: () => saveFile(criteriaLabel(criteria), JSON_FILES, `${JSON.stringify(criteria, null, 2)}\n`),
    },
  ];
</script>

<div class="row" style:align-items="end">
  <div style:flex="1">
    <SelectField
      label="Criteria in use"
      placeholder="{criteriaLabel(criteria)} (from a run)"
      choices={shelf.all.map((each, value) => ({ value, label: criteriaLabel(each) }))}
      bind:value={() => shelf.placeOf(criteria), (at) => (setup.value.criteria = plain(shelf.all[at]))}
    />
  </div>
  <Button onclick={() => (editing = true)}>Edit or add a methodology…</Button>
  <Menu label="File" {items} />
</div>
{#if editing}<CriteriaDialog onclose={() => (editing = false)} />{/if}
