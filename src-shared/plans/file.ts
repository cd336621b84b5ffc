import { InputError } from '../errors';
import { parseInput } from '../fields';
import { PLAN_FORMAT, planSchema, type Plan } from './plan';

/** The schema nests five deep. */
const MAX_NESTING = 8;

function nestsTooDeep(value: unknown, depth: number): boolean {
  if (value === null || typeof value !== 'object') return false;
  return depth > MAX_NESTING || Object.values(value).some((inner) => nestsTooDeep(inner, depth + 1));
}

/** Checks a file's shape and limits. Its formulas may still hold mistakes, which the editor shows. */
export function planFromFile(json: unknown, fileName = 'The file'): Plan {
  const { format, version } = Object(json) as Record<string, unknown>;
  if (format !== PLAN_FORMAT.format) {
    throw new InputError(
      `${fileName} is not a plan: it lacks "format": "${PLAN_FORMAT.format}". Export one from Plans to see the form.`,
    );
  }
  if (version !== PLAN_FORMAT.version) {
    throw new InputError(
      `${fileName} is not in version ${PLAN_FORMAT.version} of the plan format. It may need a newer Tailmark.`,
    );
  }
  if (nestsTooDeep(json, 1)) throw new InputError(`${fileName} nests deeper than any plan does.`);
  try {
    return parseInput(planSchema, json);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${fileName} cannot be read as a plan. ${error.message}`);
  }
}
