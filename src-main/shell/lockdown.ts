import { app, type Session, type WebContents } from 'electron';
import { APP_ORIGIN } from './protocol';

// Data and blob URLs are made in the page itself, as when a chart becomes an image.
const LOCAL_URLS = [`${APP_ORIGIN}/`, `blob:${APP_ORIGIN}/`, 'data:'];

function closeSession(session: Session): void {
  session.webRequest.onBeforeRequest(({ url }, answer) =>
    answer({ cancel: !LOCAL_URLS.some((start) => url.startsWith(start)) }),
  );
  session.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  session.setPermissionCheckHandler(() => false);
  session.setDevicePermissionHandler(() => false);
  session.on('will-download', (event) => event.preventDefault());
  // With any language left, Chromium downloads its dictionary.
  session.setSpellCheckerLanguages([]);
  session.setSpellCheckerEnabled(false);
}

function closeContents(contents: WebContents): void {
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  contents.on('will-frame-navigate', (event) => {
    const isReload = event.isMainFrame && event.url === contents.getURL();
    if (!isReload) event.preventDefault();
  });
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp');
}

/** Cuts every page off from the network, other pages and devices. Call it before the application is ready. */
export function lockDown(): void {
  // These stop what is no request: DNS prefetch, preconnect, WebRTC over TCP and the search for a proxy.
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ^NOTFOUND');
  app.commandLine.appendSwitch('no-proxy-server');
  app.on('session-created', closeSession);
  app.on('web-contents-created', (_, contents) => closeContents(contents));
}
