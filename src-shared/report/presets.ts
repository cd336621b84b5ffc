import type { Section } from '../document/blocks';

export const PRESETS = { brief: 'Brief', standard: 'Standard', full: 'Full' } as const;
export type Preset = keyof typeof PRESETS;

export const PRESET_HINTS: Record<Preset, string> = {
  brief: 'The summaries, and what changed.',
  standard: 'Also the charts and the notes on methods and data, but no page for each currency or deal.',
  full: 'Everything, with the fitted models and the pages for each currency or deal.',
};

/** `isFirst` is of its own run. */
export function isInPreset(preset: Preset, { id, optional }: Section, isFirst: boolean): boolean {
  if (preset === 'full' || isFirst || id === 'changes') return true;
  return preset === 'standard' && !optional && !/^(currency|deal):/.test(id);
}

export function sectionsOfPreset(preset: Preset, sections: readonly Section[]): string[] {
  return sections
    .filter((section, at) => !section.workbookOnly && isInPreset(preset, section, at === 0))
    .map(({ id }) => id);
}
