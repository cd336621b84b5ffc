import { z } from 'zod';
import type { Branch } from './records';

const components = z
  .array(z.object({ id: z.string(), values: z.array(z.object({ id: z.string().optional() }).nullable()) }))
  .default([]);
const levels = z.object({ dataSet: components, series: components, observation: components });
const structure = z.object({ dimensions: levels, attributes: levels.optional() });
const observations = z.record(z.string(), z.array(z.union([z.number(), z.string(), z.null()]))).default({});
const series = z.object({ attributes: z.array(z.number().nullable()).default([]), observations });

const message = z.object({
  structure: structure.optional(),
  structures: z.array(structure).optional(),
  dataSets: z.array(z.object({ series: z.record(z.string(), series).default({}), observations })),
});

function decoded(parts: z.infer<typeof components>, indices: readonly unknown[]): Branch['fields'] {
  return parts.map(({ id, values }, at) => [id, values[Number(indices[at] ?? NaN)]?.id ?? '']);
}

/** SDMX-JSON gives each series and observation as indices into lists of codes. Null for any other JSON. */
export function sdmxBranch(json: unknown): Branch | null {
  const { data } = message.safeParse((json as { data?: unknown } | null)?.data ?? json);
  const layout = data?.structure ?? data?.structures?.[0];
  if (!data || !layout) return null;
  const { dimensions, attributes } = layout;
  const leaves = (values: z.infer<typeof observations>): Branch[] =>
    Object.entries(values).map(([key, [value, ...indices]]) => ({
      fields: [
        ...decoded(dimensions.observation, key.split(':')),
        ...decoded(attributes?.observation ?? [], indices),
        ['OBS_VALUE', value ?? ''],
      ],
      children: [],
    }));
  return {
    fields: decoded(
      dimensions.dataSet,
      dimensions.dataSet.map(() => 0),
    ),
    children: data.dataSets.flatMap((set) => [
      ...leaves(set.observations),
      ...Object.entries(set.series).map(([key, each]) => ({
        fields: [
          ...decoded(dimensions.series, key.split(':')),
          ...decoded(attributes?.series ?? [], each.attributes),
        ],
        children: leaves(each.observations),
      })),
    ]),
  };
}
