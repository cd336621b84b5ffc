import type { Component } from 'svelte';

export const SCREEN_GROUPS = ['The quarter', 'Analysis', 'Other tools', 'Records'] as const;

/** The default export of `screens/<name>/screen.ts`. Keep that file light: all of them load at start. */
export interface Screen {
  id: string;
  title: string;
  group: (typeof SCREEN_GROUPS)[number];
  order: number;
  /** An SVG path on a 20 by 20 grid, drawn as a stroke. */
  icon: string;
  load(): Promise<{ default: Component }>;
  /** The kind of run that it makes. */
  shows?: string;
}

export const SCREENS: Screen[] = Object.values(
  import.meta.glob<Screen>('../screens/*/screen.ts', { eager: true, import: 'default' }),
).sort((one, other) => one.order - other.order);
