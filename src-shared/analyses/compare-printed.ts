import { richCell, type Block, type Section } from '../document/blocks';
import type { Value } from '../document/format';
import { agree, type Comparison } from './compare-results';
import { STRICT } from './stored-form';

/** By their words, since the first release gave tables and columns no ids. */
function placesIn(block: Block): [place: string, value: Value][] {
  if (block.type === 'figures') return block.figures.map(({ label, value }) => [label, value]);
  if (block.type !== 'table') return [];
  return block.rows.flatMap((row) => {
    const values = row.map((cell) => richCell(cell).value);
    const name = values.filter((value, at) => at === 0 || (!block.columns[at]?.format && isWords(value)));
    return block.columns.map(({ group, label }, at): [string, Value] => [
      [block.title, ...name, group, label].filter(Boolean).join(', '),
      values[at],
    ]);
  });
}

function isWords(value: Value): boolean {
  return typeof value === 'string' && (value === '' || Number.isNaN(Number(value)));
}

function printedValues(sections: readonly Section[]): Map<string, Value[]> {
  const printed = new Map<string, Value[]>();
  for (const { id, blocks } of sections) {
    for (const [place, value] of blocks.flatMap(placesIn)) {
      const key = `sections[${id} ${place.replace(/[[\]]/g, '')}]`;
      const values = printed.get(key) ?? [];
      printed.set(key, values);
      values.push(value);
    }
  }
  return printed;
}

/** Checks the numbers of stored tables against the stored result drawn afresh, wherever both have the same cell. */
export function comparePrinted(stored: readonly Section[], redrawn: readonly Section[]): Comparison {
  const twins = printedValues(redrawn);
  const comparison: Comparison = { compared: 0, differences: [] };
  for (const [path, values] of printedValues(stored)) {
    const drawn = twins.get(path);
    if (drawn?.length !== values.length) continue;
    values.forEach((value, at) => {
      if (value === null || isWords(value) || typeof drawn[at] !== 'number') return;
      comparison.compared++;
      if (!agree(value, drawn[at], STRICT))
        comparison.differences.push({ path, stored: value, recomputed: drawn[at] });
    });
  }
  return comparison;
}
