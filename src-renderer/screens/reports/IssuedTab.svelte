<script lang="ts">
  import type { ExportFormat } from '#shared/api/reports';
  import { formatTimestamp, longDate } from '#shared/dates';
  import { NO_VALUE } from '#shared/document/format';
  import { signaturesTable } from '#shared/signing/present';
  import type { IssueAct } from '#shared/signing/statement';
  import { isSameName, type Identity } from '#shared/signing/team';
  import type { Issue } from '#shared/study/study';
  import { call } from '../../app/bridge';
  import { announceSaved } from '../../app/files';
  import { Work } from '../../app/work.svelte';
  import Table from '../../blocks/Table.svelte';
  import Button from '../../components/Button.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Menu from '../../components/Menu.svelte';
  import SignDialog from '../../components/signing/SignDialog.svelte';
  import { desk } from './desk.svelte';
  import PdfPages from './PdfPages.svelte';

  // Those of a deleted study have no other place to be seen.
  const issues = $derived(
    desk.issues
      .filter(({ studyId }) => studyId === desk.open?.id || !desk.studies?.some(({ id }) => id === studyId))
      .reverse(),
  );
  let viewed = $state.raw<Issue>();
  let signing = $state.raw<{ issue: Issue; work: Work }>();
  let acts = $state.raw<IssueAct[]>([]);

  const actsOf = ({ id }: Issue): IssueAct[] => acts.filter(({ issue }) => issue === id);

  function whyNot(issue: Issue, { name }: Identity): string | null {
    const { preparer, reviewer } = issue;
    const awaited = [preparer, reviewer].filter(
      (each) => !actsOf(issue).some((act) => isSameName(act.name, each)),
    );
    return awaited.some((each) => isSameName(each, name))
      ? null
      : `It awaits the signature of ${awaited.join(' and ')}.`;
  }

  async function refresh(): Promise<void> {
    acts = await call('issues.signatures');
  }

  void refresh();

  async function save({ id }: Issue, format: ExportFormat): Promise<void> {
    announceSaved(await desk.work.do((control) => call('issues.export', { id, format }, control)));
  }
</script>

{#snippet person(issue: Issue, name: string, role: IssueAct['act'])}
  {@const act = actsOf(issue).find((each) => each.act === role)}
  <td>{name}<br /><small class="muted">{act ? `Signed ${formatTimestamp(act.at)}` : 'Not signed'}</small></td>
{/snippet}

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
            <td>
              {longDate(issue.date)}<br /><small class="muted">
                Recorded {formatTimestamp(issue.issuedAt)}
              </small>
            </td>
            {@render person(issue, issue.preparer, 'prepare')}
            {@render person(issue, issue.reviewer, 'review')}
            <td class="number" style:white-space="nowrap">
              {#if actsOf(issue).length < 2}<Button
                  kind="quiet"
                  onclick={() => (signing = { issue, work: new Work() })}
                >
                  Sign…
                </Button>{/if}
              <Button kind="quiet" onclick={() => (viewed = issue)}>View</Button>
              <Menu
                kind="quiet"
                label="Save"
                items={[
                  { label: 'The issued PDF…', action: () => save(issue, 'pdf') },
                  { label: 'Its Excel workbook…', action: () => save(issue, 'xlsx') },
                  {
                    label: 'Its signatures…',
                    action: async () => announceSaved(await call('issues.saveSignatures', { id: issue.id })),
                    disabled: actsOf(issue).length === 0,
                  },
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
    {#if actsOf(viewed).length > 0}<Table block={signaturesTable(actsOf(viewed))} />{/if}
    {#await call('issues.pdf', { id: viewed.id }) then pdf}<PdfPages {pdf} />{/await}
  </Dialog>
{/if}

{#if signing}
  {@const { issue, work } = signing}
  <SignDialog
    title="Sign report {issue.id}"
    verb="Sign"
    {work}
    whyNot={(identity) => whyNot(issue, identity)}
    sign={(signer, control) => call('issues.sign', { id: issue.id, signer }, control)}
    onsigned={refresh}
    onclose={() => (signing = undefined)}
  >
    <p class="muted">The signature covers the issued PDF, its date and the log so far, with the true time.</p>
  </SignDialog>
{/if}

<style>
  td {
    vertical-align: middle;
  }
  td :global(button) {
    vertical-align: middle;
  }
</style>
