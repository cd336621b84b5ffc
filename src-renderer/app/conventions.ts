/** How a locale writes numbers and dates. */
export interface Conventions {
  decimal: string;
  group: string;
  /** As it writes a date in figures, such as `dd/mm/yyyy`. */
  datePattern: string;
  /** Each month's names, from January. */
  months: string[][];
}

export function conventionsOf(locale: string): Conventions {
  const latin = { numberingSystem: 'latn', calendar: 'gregory', timeZone: 'UTC' };
  const marks = new Intl.NumberFormat(locale, latin).formatToParts(1_000_000.5);
  const mark = (wanted: string): string => marks.find(({ type }) => type === wanted)?.value ?? '';
  const figures = new Intl.DateTimeFormat(locale, {
    ...latin,
    day: '2-digit',
    month: '2-digit',
    year: 'numeric',
  });
  const named = [locale, 'en'].map(
    (each) => new Intl.DateTimeFormat(each, { ...latin, day: 'numeric', month: 'long' }),
  );
  return {
    decimal: mark('decimal'),
    group: mark('group'),
    datePattern: figures
      .format(Date.UTC(2001, 10, 22))
      .replace('2001', 'yyyy')
      .replace('11', 'mm')
      .replace('22', 'dd'),
    months: Array.from({ length: 12 }, (_, month) =>
      named.map(
        (format) =>
          format
            .formatToParts(Date.UTC(2001, month, 15))
            .find(({ type }) => type === 'month')
            ?.value.toLowerCase() ?? '',
      ),
    ),
  };
}

/** The system's, once the window has asked for its locale. */
export const system: Conventions = conventionsOf('en');
