import { z } from 'zod';

export interface Tolerance {
  relative: number;
  absolute: number;
}

/** Two JavaScript engines may round `exp` or `log` differently, and a fit then stops a step apart. */
export const STRICT: Tolerance = { relative: 1e-6, absolute: 1e-12 };
/** A likelihood is flat at its top, so what is read from a fit agrees in about half as many digits. */
export const FITTED: Tolerance = { relative: 1e-4, absolute: 1e-8 };

/**
 * Patterns of keys, each with its tolerance, or null for what is no figure. The last that fits a key decides.
 * A pattern covers all that lies under it. `{a,b}` is either field, and `**` is any depth.
 */
export type Figures = Record<string, Tolerance | null>;

/** For every analysis that fits a law. Points of a drawn curve, and ranks, only restate other figures. */
export const FIT_FIGURES: Figures = {
  '**.logLik': { relative: 1e-6, absolute: 1e-4 },
  '**.{params,ks,ad,cvm,p,chiSquare}': { relative: 1e-3, absolute: 1e-6 },
  '**.standardErrors': { relative: 1e-2, absolute: 1e-12 },
  '**.{curves,curve,plot,density,grid,ranks}': null,
};

export interface Content {
  options: Record<string, unknown>;
  result: Record<string, unknown>;
}

export interface Upgrade {
  /** The first revision with the new shape. */
  revision: number;
  upgrade(stored: Content): Content;
  /** Patterns of the figures that it only fills in, and that an earlier run therefore never had. */
  adds?: string[];
}

export interface Correction {
  /** The first revision with the right figures. */
  revision: number;
  /** What was wrong, as an auditor will read it. */
  name: string;
  /** Patterns of keys, which may name rows too: `risk[gev].es` is the `es` of each row with `gev` in its name. */
  figures: string[];
  /** Which runs it concerns, if not all. */
  applies?(stored: Content): boolean;
}

/** What lets an analysis's runs outlive the release that stored them. Its `figures.ts` exports it as `stored`. */
export interface StoredForm {
  /** Goes up with each upgrade or correction. A new figure, warning or wording needs neither. */
  revision: number;
  options: z.ZodType;
  /** What readers of a result rely on. Other fields pass as they are. */
  result: z.ZodType;
  /** The fields that name a row of a list, so that rows may be added and reordered. */
  rowKeys: string[];
  figures: Figures;
  /** Oldest first. */
  upgrades: Upgrade[];
  corrections: Correction[];
}

export const figureField = z.number().nullable();

export function rowsOf(fields: z.ZodRawShape): z.ZodType {
  return z.array(z.object(fields));
}
