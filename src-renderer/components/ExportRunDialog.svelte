<script lang="ts">
  import type { Run } from '#shared/analyses/run';
  import type { ExportFormat } from '#shared/api/reports';
  import { call } from '../app/bridge';
  import { announceSaved } from '../app/files';
  import { Work } from '../app/work.svelte';
  import Button from './Button.svelte';
  import ChipPicker from './ChipPicker.svelte';
  import Dialog from './Dialog.svelte';
  import { sectionsOfPreset } from '#shared/report/presets';
  import Disclosure from './Disclosure.svelte';
  import PresetField from './PresetField.svelte';
  import Segmented from './Segmented.svelte';
  import WorkStatus from './WorkStatus.svelte';

  let { run, format, onclose }: { run: Run; format: ExportFormat; onclose(): void } = $props();
  const offered = $derived(run.sections.filter(({ workbookOnly }) => !workbookOnly));
  let sections = $derived(sectionsOfPreset('standard', run.sections));
  const work = new Work();

  async function save(): Promise<void> {
    const name = await work.do((control) =>
      call('runs.export', { id: run.id as number, format, sections }, control),
    );
    announceSaved(name);
    if (name) onclose();
  }
</script>

<Dialog title="Export run {run.id}" draft={null} {onclose} onsubmit={save}>
  <p class="muted">
    A working paper of this run alone. For a report with commentary and sign-off, add the run to a study.
  </p>
  <Segmented
    label="Format"
    choices={[
      { value: 'pdf', label: 'PDF' },
      { value: 'xlsx', label: 'Excel workbook' },
    ]}
    bind:value={format}
  />
  <PresetField
    matches={(preset) => sectionsOfPreset(preset, run.sections).join() === sections.join()}
    onchoose={(preset) => (sections = sectionsOfPreset(preset, run.sections))}
  />
  <Disclosure title="Choose single sections">
    <ChipPicker
      label="Sections"
      hint="Departures from the defaults and provenance are always printed."
      choices={offered.map(({ id, title }) => ({ value: id, label: title }))}
      bind:value={sections}
    />
  </Disclosure>
  <WorkStatus {work} label="Writing the file" />
  {#snippet actions()}<Button type="submit" kind="primary" disabled={work.busy}>Save…</Button>{/snippet}
</Dialog>
