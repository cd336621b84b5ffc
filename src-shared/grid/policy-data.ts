import type { Policy } from './policy';

/** The dataset that a policy names, or else the team's own that was changed last, or else the sample. `datasets` are newest first. */
export function datasetOf<Dataset extends { name: string; bundled: boolean }>(
  { dataset }: Pick<Policy, 'dataset'>,
  datasets: readonly Dataset[],
): Dataset | undefined {
  if (dataset !== undefined) return datasets.find(({ name }) => name === dataset);
  return datasets.find(({ bundled }) => !bundled) ?? datasets[0];
}
