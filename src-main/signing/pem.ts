export function pemBlock(label: string, bytes: Buffer): string {
  const lines = bytes.toString('base64').match(/.{1,64}/g) ?? [];
  return [`-----BEGIN ${label}-----`, ...lines, `-----END ${label}-----\n`].join('\n');
}

/** What the blocks with this label hold, in order. */
export function pemContents(text: string, label: string): Buffer[] {
  const blocks = text.matchAll(
    new RegExp(`-----BEGIN ${label}-----([\\w+/=\\s]*)-----END ${label}-----`, 'g'),
  );
  return [...blocks].map(([, content]) => Buffer.from(content, 'base64'));
}
