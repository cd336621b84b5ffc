const BARE_NAME = /^[\p{L}_][\p{L}\p{N}_]*$/u;

/** A bracketed name, a number (so that the `e3` of `1e3` is no name), or a word that is not a call. */
const TOKENS = /\[([^[\]]*)\]|\d[\d.]*(?:e[+-]?\d+)?|([\p{L}_][\p{L}\p{N}_]*)(\s*\()?/giu;

/** Names match whatever their case and spacing. */
export function nameKey(name: string): string {
  return name.trim().replace(/\s+/g, ' ').toLowerCase();
}

/** A row's name as a formula writes it: `Sales`, or `[Net income]`. */
export function referenceTo(name: string): string {
  const text = name.trim();
  return BARE_NAME.test(text) && !/^(true|false)$/i.test(text) ? text : `[${text}]`;
}

/** Rewrites the references to one row, and leaves the rest of the text as it was typed. */
export function renameInFormula(text: string, from: string, to: string): string {
  return text.replace(TOKENS, (token: string, bracketed?: string, word?: string, call?: string): string => {
    const name = bracketed ?? (call || /^(true|false)$/i.test(token) ? undefined : word);
    return name !== undefined && nameKey(name) === nameKey(from) ? referenceTo(to) : token;
  });
}
