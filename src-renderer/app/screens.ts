import type { Component } from 'svelte';
import type { StoredRun } from '#shared/analyses/run';

export const SCREEN_GROUPS = ['Currencies', 'Deals', 'Other risks', 'Records'] as const;

/** The default export of `screens/<name>/screen.ts`. Keep that file light: all of them load at start. */
export interface Screen {
  id: string;
  title: string;
  group: (typeof SCREEN_GROUPS)[number];
  order: number;
  /** An SVG path on a 20 by 20 grid, drawn as a stroke. */
  icon: string;
  load(): Promise<{ default: Component }>;
  /** By kind of run: puts a stored run and its options back on this screen. */
  opens?: Record<string, (run: StoredRun) => void | Promise<void>>;
}

export const SCREENS: Screen[] = Object.values(
  import.meta.glob<Screen>('../screens/*/screen.ts', { eager: true, import: 'default' }),
).sort((one, other) => one.order - other.order);
