import { upgradeWarning, type Warning } from '../document/warnings/warning';
import type { Content, Upgrade } from './stored-form';

/** Warnings lie at any depth: each period of a plan has its own. */
function withWholeWarnings(value: unknown, key?: string): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (!Array.isArray(value))
    return Object.fromEntries(
      Object.entries(value).map(([name, part]) => [name, withWholeWarnings(part, name)]),
    );
  return key === 'warnings' ? value.map(upgradeWarning) : value.map((item) => withWholeWarnings(item));
}

/** From each analysis's own shape of warning to the one type. `missing` are those that it kept elsewhere. */
export function warningsUpgrade(missing?: (result: Content['result']) => Warning[]): Upgrade {
  return {
    revision: 2,
    upgrade({ options, result: stored }) {
      const result = withWholeWarnings(stored) as Content['result'] & { warnings: Warning[] };
      if (missing) result.warnings.push(...missing(result));
      return { options, result };
    },
  };
}
