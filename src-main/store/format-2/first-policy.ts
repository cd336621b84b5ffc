import type { Database as Db } from 'better-sqlite3';
import { z } from 'zod';
import { stressOptions, type StressOptions } from '#shared/factors/options';
import { DEFAULT_RATING_SCALE, ratingScaleField } from '#shared/factors/rating-scale';
import { withJudgements, withScale } from '#shared/grid/judgements';
import { POLICY_STARTS, policyField, type Policy } from '#shared/grid/policy';

const REASON = 'The adoption, kept choices, rating scale and settings of the first release.';

function read(db: Db, query: string): Record<string, unknown> {
  return Object(JSON.parse(db.prepare<[], string>(query).pluck().get() ?? '{}'));
}

/** A form was saved as it was typed, so one field that is out of range must not cost the others. */
function validFields<Fields extends z.ZodRawShape>(
  fields: Fields,
  given: Record<string, unknown>,
): z.infer<z.ZodObject<Fields>> {
  const valid = Object.entries(fields).flatMap(([key, field]) =>
    z.safeParse(field, given[key]).success ? [[key, given[key]]] : [],
  );
  return z.object(fields).parse(Object.fromEntries(valid));
}

function validChoices(given: unknown): StressOptions['choices'] {
  const { shape } = stressOptions.shape.choices.unwrap().valueType;
  return Object.fromEntries(
    Object.entries(Object(given)).map(([currency, own]) => [currency, validFields(shape, Object(own))]),
  );
}

function releasedPolicy(db: Db): Policy | null {
  const form = read(db, "SELECT value FROM settings WHERE key = 'stress:options'");
  const scale = ratingScaleField.safeParse(
    read(db, "SELECT body FROM documents WHERE kind = 'rating-scale'").grades,
  ).data;
  const options = validFields(stressOptions.shape, { ...form, choices: validChoices(form.choices) });
  const { base, from, adoption, choices, evidence } = options;
  if (!adoption && !scale && Object.keys(choices).length === 0) return null;
  const settings = validFields(policyField.shape.settings.unwrap().shape, options);
  const start = policyField.parse({ ...POLICY_STARTS[2017].policy, base, from, settings, evidence });
  // One backtest stood for every adoption, and the policy's will be replaced with its method.
  for (const own of Object.values(choices)) if (own.adoption && evidence) own.adoption.evidence = evidence;
  return withScale(
    withJudgements(start, { choices, ...(adoption && { adoption, evidence }) }),
    scale ?? DEFAULT_RATING_SCALE,
  );
}

/** It is no act of a user's, so the log, and the documents that it was read from, stay as they were. */
export function firstPolicy(db: Db): void {
  const policy = releasedPolicy(db);
  if (!policy) return;
  db.prepare("INSERT INTO policies VALUES (?, 1, NULL, ?, ?, 'Tailmark', ?)").run(
    policy.base,
    JSON.stringify(policyField.parse(policy)),
    REASON,
    new Date().toISOString(),
  );
}
