import { sheet } from './sheet.svelte';

const PAGE = 12;
const STEPS: Record<string, [down: number, across: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-PAGE, 0],
  PageDown: [PAGE, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

function move([down, across]: [number, number], extend = false): void {
  // Committing can add rows, so the step is taken from the cell that is active afterwards.
  sheet.commit();
  const { row, column } = sheet.active;
  sheet.select({ row: row + down, column: column + across }, extend);
}

function stepOf({ key, shiftKey }: KeyboardEvent): [number, number] | undefined {
  const back = shiftKey ? -1 : 1;
  return key === 'Enter' ? [back, 0] : key === 'Tab' ? [0, back] : undefined;
}

/** Excel's keys while a cell is being typed in. `arrowsLeave` is for typing that replaced the cell's text. Tells whether typing ended. */
export function editingKey(event: KeyboardEvent, arrowsLeave: boolean): boolean {
  if (event.ctrlKey || event.metaKey || event.isComposing) return false;
  const step = stepOf(event) ?? (arrowsLeave && event.key.startsWith('Arrow') ? STEPS[event.key] : undefined);
  if (event.key === 'Escape') sheet.draft = null;
  else if (step) move(step);
  else return false;
  event.preventDefault();
  return true;
}

/** Excel's keys on the grid. Tab leaves the grid at either end of a row. */
export function gridKey(event: KeyboardEvent, startTyping: (text: string, replaced: boolean) => void): void {
  const { key, shiftKey } = event;
  // AltGr, which types [ and ] on many keyboards, arrives as Ctrl with Alt.
  const command = (event.ctrlKey || event.metaKey) && !event.altKey;
  const step = stepOf(event);
  if (command && /^[zy]$/i.test(key)) {
    if (shiftKey || /y/i.test(key)) sheet.redo();
    else sheet.undo();
  } else if (Object.hasOwn(STEPS, key)) {
    const [down, across] = STEPS[key].map((distance) =>
      command && distance ? distance * Infinity : distance,
    );
    move([down, across], shiftKey);
  } else if (command) return;
  else if (step) {
    if (!sheet.row.cells[sheet.active.column + step[1]]) return;
    move(step);
  } else if (key === 'Delete') sheet.clear();
  else if (key === 'F2') startTyping(sheet.cell.text, false);
  else if (key === 'Backspace') startTyping('', true);
  else if (key.length === 1) startTyping(key, key !== '=');
  else return;
  event.preventDefault();
}
