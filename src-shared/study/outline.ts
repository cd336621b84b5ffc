import type { Section } from '../document/blocks';
import { leadGridOf, leadOf, type StudyContents } from './contents';
import { historySections, periodsOf } from './history';
import { runsText, type SectionChoice } from './study';
import { studySummary } from './summary';
import { changeSections, partSections } from './part-sections';

/** A section that a study's report can hold, with what the analyst chose for it. */
export interface OutlineEntry extends SectionChoice {
  section: Section;
  /** The analysis that it comes from. */
  origin: string;
}

function entriesOf(key: string, origin: string, sections: readonly Section[]): OutlineEntry[] {
  return sections.map((section) => ({
    ref: `${key}/${section.id}`,
    section,
    origin,
    included: !section.optional,
    commentary: '',
  }));
}

function availableEntries(contents: StudyContents): OutlineEntry[] {
  const lead = leadGridOf(contents) ?? leadOf(contents);
  const own = [studySummary(contents), ...changeSections(contents), ...historySections(periodsOf(contents))];
  const parts = contents.parts.flatMap(({ key, run }) => {
    if (run === lead) {
      const sections = partSections(contents, run).filter(({ id }) => id !== 'summary');
      return entriesOf(key, run.label, sections);
    }
    // Among other analyses, a title such as "Summary" must say whose it is.
    const twins = contents.parts.filter((part) => part.run.kind === run.kind);
    const origin =
      twins.length > 1 ? `${run.label} ${twins.findIndex((part) => part.key === key) + 1}` : run.label;
    const named = partSections(contents, run).map((section, at) => ({
      ...section,
      title: `${origin}: ${section.title}`,
      newPage: section.newPage || at === 0,
    }));
    return entriesOf(key, origin, named);
  });
  return [...entriesOf('study', 'Study', own), ...parts];
}

/** In the analyst's order. A new section follows its neighbour in its own run, and a new run comes last. */
export function outlineOf(contents: StudyContents): OutlineEntry[] {
  const available = availableEntries(contents);
  const outline = contents.study.sections.flatMap((choice) => {
    const entry = available.find(({ ref }) => ref === choice.ref);
    return entry ? [{ ...entry, ...choice }] : [];
  });
  available.forEach((entry, at) => {
    if (outline.some(({ ref }) => ref === entry.ref)) return;
    const previous = available[at - 1];
    const place =
      previous?.origin === entry.origin
        ? outline.findIndex(({ ref }) => ref === previous.ref) + 1
        : outline.length;
    outline.splice(place, 0, entry);
  });
  return outline;
}

function printedText(outline: readonly OutlineEntry[]): string {
  const onPaper = outline.filter(({ section }) => !section.workbookOnly);
  return JSON.stringify(onPaper.map(({ ref, included, commentary }) => [ref, included, commentary]));
}

/** What to keep of an edited outline. One that is back to the last issue's takes its very choices, so that the issue stands. */
export function choicesOf(contents: StudyContents, outline: readonly OutlineEntry[]): SectionChoice[] {
  const issued = contents.issues.at(-1)?.study.sections;
  const asIssued = issued && outlineOf({ ...contents, study: { ...contents.study, sections: issued } });
  if (asIssued && printedText(asIssued) === printedText(outline)) return structuredClone(issued);
  // Sections that the report no longer has may come back.
  const absent = contents.study.sections.filter((choice) => !outline.some(({ ref }) => ref === choice.ref));
  return [...outline.map(({ ref, included, commentary }) => ({ ref, included, commentary })), ...absent];
}

/** Commentary that was issued on earlier figures, and has not been touched since. */
export function carriedOver(contents: StudyContents): OutlineEntry[] {
  const parts = runsText(contents.study);
  const issued = contents.issues.findLast(({ study }) => runsText(study) !== parts)?.study.sections ?? [];
  return outlineOf(contents).filter(
    ({ ref, included, commentary }) =>
      included &&
      commentary.trim() !== '' &&
      issued.some((old) => old.ref === ref && old.commentary === commentary),
  );
}
