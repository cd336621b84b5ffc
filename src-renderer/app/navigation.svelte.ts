import { onMainEvent } from './bridge';
import { remembered } from './remembered.svelte';

const current = remembered('screen', 'stress');
let pending: string | null = null;
const handlers: Record<string, (() => void)[]> = {};

export function currentScreen(): string {
  return current.value;
}

/** Runs a command of the menu on the screen that is open. Tells whether anything took it. */
export function runCommand(command: string): boolean {
  const handler = handlers[command]?.at(-1);
  handler?.();
  return handler !== undefined;
}

/** Opens a screen. `command` is run there once the screen listens for it, as in `goTo('data', 'import')`. */
export function goTo(screen: string, command?: string): void {
  current.value = screen;
  pending = command && !runCommand(command) ? command : null;
}

/** Handles a command for as long as the calling component is mounted. */
export function onCommand(command: string, handler: () => void): void {
  $effect(() => {
    (handlers[command] ??= []).push(handler);
    if (pending === command) {
      pending = null;
      queueMicrotask(handler);
    }
    return () => (handlers[command] = handlers[command].filter((other) => other !== handler));
  });
}

onMainEvent((event) => {
  if (event.type !== 'command') return;
  if (event.command.startsWith('screen:')) goTo(event.command.slice('screen:'.length));
  else if (event.command === 'import') goTo('data', 'import');
  else runCommand(event.command);
});
