/** The cells that an arrow key passes over from this one, nearest first. */
function cellsFrom(cell: HTMLTableCellElement, key: string): HTMLTableCellElement[] {
  const all = [...(cell.closest('tbody')?.querySelectorAll<HTMLTableCellElement>('th, td') ?? [])];
  const vertical = key === 'ArrowUp' || key === 'ArrowDown';
  // Left and right go on into the next row, so that every button can be reached in a sparse table.
  const line = vertical ? all.filter(({ cellIndex }) => cellIndex === cell.cellIndex) : all;
  if (key === 'ArrowUp' || key === 'ArrowLeft') line.reverse();
  return line.slice(line.indexOf(cell) + 1);
}

/** Moves the focus between the buttons in a table's cells. */
export function moveByArrow(event: KeyboardEvent): void {
  const cell = (event.target as Element).closest<HTMLTableCellElement>('th, td');
  if (!cell || !event.key.startsWith('Arrow')) return;
  const next = cellsFrom(cell, event.key).find((other) => other.querySelector('button'));
  if (!next) return;
  event.preventDefault();
  cell.querySelector<HTMLElement>(':popover-open')?.hidePopover();
  next.querySelector('button')?.focus();
}
