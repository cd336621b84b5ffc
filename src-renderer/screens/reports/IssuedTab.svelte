<script lang="ts">
  import type { ExportFormat } from '#shared/api/reports';
  import { longDate } from '#shared/dates';
  import { NO_VALUE } from '#shared/document/format';
  import type { Issue } from '#shared/study/study';
  import { call } from '../../app/bridge';
  import { announceSaved } from '../../app/files';
  import Button from '../../components/Button.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Menu from '../../components/Menu.svelte';
  import { desk } from './desk.svelte';
  import PdfPages from './PdfPages.svelte';

  // Those of a deleted study have no other place to be seen.
  const issues = $derived(
    desk.issues
      .filter(({ studyId }) => studyId === desk.open?.id || !desk.studies?.some(({ id }) => id === studyId))
      .reverse(),
  );
  let viewed = $state.raw<Issue>();

  async function save({ id }: Issue, format: ExportFormat): Promise<void> {
    announceSaved(await desk.work.do((control) => call('issues.export', { id, format }, control)));
  }
</script>

{#if issues.length === 0}
  <EmptyState
    title="Nothing issued yet"
    text="Issuing signs the report off, removes the draft watermark and keeps the PDF here, unchangeable."
  />
{:else}
  <div class="card">
    <table class="list" aria-label="Issued reports">
      <thead>
        <tr>
          <th>Report</th>
          <th>Period</th>
          <th>Issued on</th>
          <th>Prepared by</th>
          <th>Reviewed by</th>
          <th><span class="visually-hidden">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        {#each issues as issue (issue.id)}
          {@const { layout, name } = issue.study}
          <tr>
            <th scope="row">{issue.id}. {layout.title || name}</th>
            <td>{layout.period || (issue.adopted ? `Data to ${longDate(issue.adopted.last)}` : NO_VALUE)}</td>
            <td>{longDate(issue.date)}</td>
            <td>{issue.preparer}</td>
            <td>{issue.reviewer}</td>
            <td class="number" style:white-space="nowrap">
              <Button kind="quiet" onclick={() => (viewed = issue)}>View</Button>
              <Menu
                kind="quiet"
                label="Save"
                items={[
                  { label: 'The issued PDF…', action: () => save(issue, 'pdf') },
                  { label: 'Its Excel workbook…', action: () => save(issue, 'xlsx') },
                ]}
              />
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
{/if}

{#if viewed}
  <Dialog
    title="Report {viewed.id}, issued on {longDate(viewed.date)}"
    wide
    onclose={() => (viewed = undefined)}
  >
    <p class="muted small">SHA-256 of the PDF: {viewed.pdfHash}</p>
    {#await call('issues.pdf', { id: viewed.id }) then pdf}<PdfPages {pdf} />{/await}
  </Dialog>
{/if}

<style>
  td {
    vertical-align: middle;
  }
  td :global(button) {
    vertical-align: middle;
  }
</style>
