/** For fast-check in a `*.fuzz.test.ts`: brief and seeded, unless scripts/fuzz.mjs asks for more. */
export function fuzzRuns(brief: number): { numRuns: number; seed: number } {
  const { TAILMARK_FUZZ_SCALE: scale = 1, TAILMARK_FUZZ_SEED: seed = 1 } = process.env;
  return { numRuns: Math.ceil(brief * Number(scale)), seed: Number(seed) };
}
