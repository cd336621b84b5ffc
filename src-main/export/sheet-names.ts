import { capitalised } from '#shared/document/format';
import { fingerprint } from '#shared/math/fingerprint';
import type { ReportSection } from '#shared/report/report-document';

const LONGEST_NAME = 31;
const DIGITS = 4;

/** Excel refuses some signs in a name. */
function cleaned(words: string): string {
  return words
    .replace(/[\p{Cc}\\/?*[\]:']+/gu, ' ')
    .replace(/\s+/g, ' ')
    .trim();
}

/** From the section's id, so that a formula finds its sheet whatever else the report holds. */
export function fixedNames(sections: readonly ReportSection[], reserved: string): string[] {
  const taken = new Set([reserved.toLowerCase()]);
  return sections.map(({ id, part = '' }, at) => {
    const whole = capitalised(cleaned(`${part} ${id}`.replaceAll('-', ' ')));
    const shortened = (key: string): string =>
      `${whole.slice(0, LONGEST_NAME - DIGITS - 1).trim()} ${fingerprint(key).slice(0, DIGITS)}`;
    const wanted = whole.length > LONGEST_NAME ? shortened(part + id) : whole;
    const name = taken.has(wanted.toLowerCase()) ? shortened(`${part}${id} ${at}`) : wanted;
    taken.add(name.toLowerCase());
    return name;
  });
}

/** As the first release's commands name them, by place and title. It had no sheet of departures, which therefore takes no number. */
export function numberedNames(sections: readonly ReportSection[]): string[] {
  let place = 0;
  return sections.map(({ id, title }) =>
    id === 'departures' ? 'Departures' : cleaned(`${++place} ${title}`).slice(0, LONGEST_NAME).trim(),
  );
}
