import type { ApiInput } from '#shared/api';
import { call } from './bridge';

const SAVE_AFTER_MS = 200;

export interface Remembered<Value> {
  value: Value;
}

let saved: Record<string, unknown> = {};
const live: Record<string, Remembered<unknown>> = {};
const unsaved: Record<string, string> = {};
let timer: ReturnType<typeof setTimeout> | undefined;

function flush(): void {
  timer = undefined;
  for (const [key, json] of Object.entries(unsaved)) {
    delete unsaved[key];
    void call('settings.set', { key, value: JSON.parse(json) as ApiInput<'settings.set'>['value'] });
  }
}

export async function loadRemembered(): Promise<void> {
  saved = await call('settings.all');
  window.addEventListener('pagehide', flush);
}

/** As it was when the workspace was opened. */
export function savedSetting<Value>(key: string): Value | undefined {
  return saved[key] as Value | undefined;
}

/**
 * Deeply reactive state that is kept in the workspace, so selections and unsaved edits outlive a
 * change of screen, a restart and a crash. One key gives one object, wherever it is asked for.
 */
export function remembered<Value>(key: string, initial: Value): Remembered<Value> {
  if (key in live) return live[key] as Remembered<Value>;
  const box = $state({ value: (key in saved ? saved[key] : initial) as Value });
  let last = JSON.stringify(box.value ?? null);
  $effect.root(() => {
    $effect(() => {
      const json = JSON.stringify(box.value ?? null);
      if (json === last) return;
      unsaved[key] = last = json;
      timer ??= setTimeout(flush, SAVE_AFTER_MS);
    });
  });
  live[key] = box;
  return box;
}

/** Every remembered value as it stands, in JSON. */
export function rememberedNow(): Record<string, string> {
  return Object.fromEntries(
    Object.entries(live).map(([key, { value }]) => [key, JSON.stringify(value ?? null)]),
  );
}
