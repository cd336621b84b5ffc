/** A guard against hangs only, so it leaves room for a busy machine. TAILMARK_PATIENCE, in ms, makes a failing test fail sooner. */
export const PATIENCE = Number(process.env.TAILMARK_PATIENCE) || 120_000;
