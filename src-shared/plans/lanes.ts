/** The draws in the hands of workers at one time. */
const DRAWS_IN_WORK = 2_000_000;

/** Each busy worker costs memory, so a large simulation keeps to a few. */
export function lanesFor(draws: number, workers: number): number {
  return Math.max(1, Math.min(workers, Math.floor(DRAWS_IN_WORK / draws)));
}

/** Works through the items a few at a time, so that their inputs are not all in memory at once. */
export async function inLanes<Item, Value>(
  items: readonly Item[],
  lanes: number,
  work: (item: Item, done: () => number) => Promise<Value>,
): Promise<Value[]> {
  const values: Value[] = [];
  let [next, finished] = [0, 0];
  const lane = async (): Promise<void> => {
    while (next < items.length) {
      const at = next++;
      values[at] = await work(items[at], () => finished / items.length);
      finished++;
    }
  };
  await Promise.all(Array.from({ length: lanes }, lane));
  return values;
}
