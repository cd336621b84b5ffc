import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';
import { protocol } from 'electron';

export const APP_ORIGIN = 'app://tailmark';

// Styles may be inline because ECharts sets them on its tooltips. Scripts may not.
const POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; font-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'none'";

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
  '.woff': 'font/woff',
};

/** Must be called before the application is ready. */
export function declareAppProtocol(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: 'app', privileges: { standard: true, secure: true } }]);
}

/** Serves the built renderer from a list of its files, so that no URL can name any other. */
export function serveAppProtocol(): void {
  const root = join(__dirname, '..', 'renderer');
  const files = new Map(
    readdirSync(root, { recursive: true, encoding: 'utf8' })
      .filter((file) => extname(file) in TYPES)
      .map((file) => [`${APP_ORIGIN}/${file.replaceAll(sep, '/')}`, join(root, file)]),
  );
  protocol.handle('app', async ({ url }) => {
    const file = files.get(url);
    if (!file) return new Response(null, { status: 404 });
    return new Response(new Uint8Array(await readFile(file)), {
      headers: { 'content-type': TYPES[extname(file)], 'content-security-policy': POLICY },
    });
  });
}
