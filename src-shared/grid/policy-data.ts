import type { Policy } from './policy';

/** The dataset that a policy names, or else the team's own that was changed last and is not its panel, or else the sample. `datasets` are newest first. */
export function datasetOf<Dataset extends { name: string; bundled: boolean }>(
  { dataset, panel }: Pick<Policy, 'dataset' | 'panel'>,
  datasets: readonly Dataset[],
): Dataset | undefined {
  if (dataset !== undefined) return datasets.find(({ name }) => name === dataset);
  return datasets.find(({ bundled, name }) => !bundled && name !== panel) ?? datasets[0];
}
