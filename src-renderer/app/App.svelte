<script lang="ts">
  import { messageOf } from '#shared/errors';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import { onMainEvent } from './bridge';
  import { datasets } from './datasets.svelte';
  import GlossaryDialog from './GlossaryDialog.svelte';
  import { grids } from './grids.svelte';
  import { currentScreen } from './navigation.svelte';
  import Questions from './Questions.svelte';
  import { SCREENS } from './screens';
  import Sidebar from './Sidebar.svelte';
  import Signing from './Signing.svelte';
  import Toasts from './Toasts.svelte';
  import { toastFailure } from './toasts.svelte';

  const screen = $derived(SCREENS.find(({ id }) => id === currentScreen()) ?? SCREENS[0]);

  $effect(() =>
    onMainEvent(
      ({ type }) => type === 'workspace-changed' && void Promise.all([datasets.refresh(), grids.refresh()]),
    ),
  );

  function reportRejection(event: PromiseRejectionEvent): void {
    event.preventDefault();
    toastFailure(event.reason);
  }
</script>

<svelte:window onunhandledrejection={reportRejection} />

<div class="app">
  <Sidebar current={screen.id} />
  <main>
    {#key screen}
      <svelte:boundary onerror={(error) => reportError(error)}>
        {#await screen.load() then { default: Content }}<Content />{/await}
        {#snippet failed(error, reset)}
          <EmptyState
            title="This screen could not be drawn"
            text="{messageOf(error)} Your stored work is safe."
          >
            <Button onclick={reset}>Try again</Button>
          </EmptyState>
        {/snippet}
      </svelte:boundary>
    {/key}
  </main>
</div>
<GlossaryDialog />
<Signing />
<Questions />
<Toasts />

<style>
  .app {
    display: grid;
    grid-template: 100vh / 164px minmax(0, 1fr);
  }
</style>
