import type { StoredRun } from '#shared/analyses/run';
import { onMainEvent } from './bridge';
import { remembered } from './remembered.svelte';

const current = remembered('screen', 'overview');
/** The stored run that the open screen shows in place of its own work. */
export const viewing = new (class {
  run = $state.raw<StoredRun | null>(null);
})();
let pending: { command: string; detail: unknown } | null = null;
const handlers: Record<string, ((detail: unknown) => void)[]> = {};

export function currentScreen(): string {
  return current.value;
}

/** Runs a command of the menu on the screen that is open. Tells whether anything took it. */
export function runCommand(command: string, detail?: unknown): boolean {
  const handler = handlers[command]?.at(-1);
  handler?.(detail);
  return handler !== undefined;
}

/** Opens a screen. `command` is run there once the screen listens for it, as in `goTo('data', 'import')`. */
export function goTo(screen: string, command?: string, detail?: unknown): void {
  const here = current.value === screen;
  current.value = screen;
  viewing.run = null;
  pending = command && !(here && runCommand(command, detail)) ? { command, detail } : null;
}

/** Handles a command for as long as the calling component is mounted. */
export function onCommand<Detail>(command: string, take: (detail: Detail) => void): void {
  const handler = take as (detail: unknown) => void;
  $effect(() => {
    (handlers[command] ??= []).push(handler);
    if (pending?.command === command) {
      queueMicrotask(handler.bind(null, pending.detail));
      pending = null;
    }
    return () => (handlers[command] = handlers[command].filter((other) => other !== handler));
  });
}

onMainEvent((event) => {
  if (event.type !== 'command') return;
  // Another screen would take the open dialog's edits with it, so the dialog asks as it does for Escape.
  const editing = /^(screen:|import$)/.test(event.command) && document.querySelector('dialog[data-edited]');
  if (editing) editing.dispatchEvent(new Event('cancel'));
  else if (event.command.startsWith('screen:')) goTo(event.command.slice('screen:'.length));
  else if (event.command === 'import') goTo('data', 'import');
  else runCommand(event.command);
});
