<script lang="ts">
  import { longDate } from '#shared/dates';
  import { latestOverrides } from '#shared/study/contents';
  import { studySummary } from '#shared/study/summary';
  import { onMainEvent } from '../../app/bridge';
  import { goTo } from '../../app/navigation.svelte';
  import Blocks from '../../blocks/Blocks.svelte';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Notice from '../../components/Notice.svelte';
  import ScreenLayout from '../../components/ScreenLayout.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import ChangesTab from './ChangesTab.svelte';
  import { desk } from './desk.svelte';
  import ExportMenu from './ExportMenu.svelte';
  import IssuedTab from './IssuedTab.svelte';
  import IssueDialog from './IssueDialog.svelte';
  import OverridesTab from './OverridesTab.svelte';
  import PreviewTab from './PreviewTab.svelte';
  import RollForwardDialog from './RollForwardDialog.svelte';
  import SectionsTab from './SectionsTab.svelte';
  import StudyPanel from './StudyPanel.svelte';

  const TABS = [
    { value: 'summary', label: 'Summary' },
    { value: 'changes', label: 'What changed' },
    { value: 'overrides', label: 'Overrides' },
    { value: 'sections', label: 'Sections' },
    { value: 'preview', label: 'Preview' },
    { value: 'issued', label: 'Issued reports' },
  ];

  let dialog = $state<'roll' | 'issue'>();
  const { contents, standing, open } = $derived(desk);
  const idle = $derived(!desk.work.busy && (contents?.parts.length ?? 0) > 0);
  const status = $derived(
    standing ? `Issued on ${longDate(standing.date)}, as report ${standing.id}` : 'Draft',
  );

  // New work overrides a factor by a rule.
  const tabs = $derived(
    TABS.filter(({ value }) => value !== 'overrides' || (contents && latestOverrides(contents))),
  );
  const tab = $derived(tabs.some(({ value }) => value === desk.tab.value) ? desk.tab.value : 'summary');

  const ready = desk.refresh();
  $effect(() => onMainEvent(({ type }) => type === 'workspace-changed' && void desk.refresh()));
</script>

{#await ready then}
  {#if contents && open}
    <ScreenLayout title="Reports" subtitle="{contents.study.name} · {status}" work={desk.work}>
      {#snippet actions()}
        <ExportMenu disabled={!idle} />
        <Button kind={standing ? 'primary' : 'normal'} disabled={!idle} onclick={() => (dialog = 'roll')}>
          Roll forward…
        </Button>
        <Button
          kind={standing ? 'normal' : 'primary'}
          disabled={!idle || Boolean(standing)}
          onclick={() => (dialog = 'issue')}
        >
          Issue…
        </Button>
      {/snippet}
      {#snippet options()}<StudyPanel {contents} />{/snippet}
      {#if open.hasNewerData}
        <Notice tone="verdict">
          There is newer data than this study has read. Roll it forward to make the next report.
        </Notice>
      {/if}
      {#key open.id}
        <Tabs label="Report" {tabs} bind:value={() => tab, (chosen) => (desk.tab.value = chosen)}>
          {#if tab === 'issued'}
            <IssuedTab />
          {:else if contents.parts.length === 0}
            <EmptyState
              title="This study has no runs"
              text="Run an analysis, and choose “Add to study” above its results."
            />
          {:else if tab === 'changes'}
            <ChangesTab {contents} />
          {:else if tab === 'overrides'}
            <OverridesTab {contents} />
          {:else if tab === 'sections'}
            <SectionsTab {contents} />
          {:else if tab === 'preview'}
            <PreviewTab {contents} />
          {:else}
            <Blocks blocks={studySummary(open).blocks} />
          {/if}
        </Tabs>
      {/key}
    </ScreenLayout>
    {#if dialog === 'roll'}<RollForwardDialog {contents} onclose={() => (dialog = undefined)} />{/if}
    {#if dialog === 'issue'}<IssueDialog {contents} onclose={() => (dialog = undefined)} />{/if}
  {:else}
    <ScreenLayout
      title="Reports"
      subtitle="Build the periodic report, sign it off, and roll it forward."
      work={desk.work}
    >
      <EmptyState
        title="No study yet"
        text="A study holds the runs, commentary and sign-off of a periodic report. On the Grid screen, choose More, then “Add to study”. Other runs join it from their own screens."
      >
        <Button kind="primary" onclick={() => goTo('grid')}>Go to the grid</Button>
      </EmptyState>
      {#if desk.issues.length > 0}<IssuedTab />{/if}
    </ScreenLayout>
  {/if}
{/await}
