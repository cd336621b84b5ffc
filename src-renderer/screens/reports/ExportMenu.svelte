<script lang="ts">
  import type { ExportFormat } from '#shared/api/reports';
  import { call } from '../../app/bridge';
  import { announceSaved } from '../../app/files';
  import { onCommand } from '../../app/navigation.svelte';
  import Menu from '../../components/Menu.svelte';
  import { desk } from './desk.svelte';

  const { disabled }: { disabled: boolean } = $props();

  async function exportAs(format: ExportFormat): Promise<void> {
    if (!disabled)
      announceSaved(
        (await desk.act((id, control) => call('studies.export', { id, format }, control)))?.value,
      );
  }

  async function share(lock: boolean): Promise<void> {
    announceSaved((await desk.act((id, control) => call('studies.share', { id, lock }, control)))?.value);
  }

  onCommand('export-pdf', () => void exportAs('pdf'));
  onCommand('export-xlsx', () => void exportAs('xlsx'));
</script>

<Menu
  label="Export"
  {disabled}
  items={[
    { label: 'PDF…', action: () => exportAs('pdf') },
    { label: 'Excel workbook…', action: () => exportAs('xlsx') },
    { label: 'Study file, with its data, for a colleague…', action: () => share(false) },
    { label: 'The same, locked with a passphrase…', action: () => share(true) },
  ]}
/>
