import { z } from 'zod';

/** Names a file's layout and its version. A file written by hand may leave it out. */
export function formatField<Name extends string>(name: Name): z.ZodDefault<z.ZodLiteral<Name>> {
  const error = ({ input }: { input?: unknown }): string =>
    `This file has the format ${JSON.stringify(input)}, where "${name}" is expected.`;
  return z.literal(name, { error }).default(name);
}
