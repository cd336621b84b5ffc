import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, test } from '#e2e/app';

/** Counts every connection and datagram that reaches one port of this machine. */
async function listen() {
  const contacts: string[] = [];
  const server = createServer((_, response) => response.end('reached'));
  server.on('connection', () => contacts.push('tcp'));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const socket = createSocket('udp4').on('message', () => contacts.push('udp'));
  await once(socket.bind(0, '127.0.0.1'), 'listening');
  return {
    contacts,
    tcp: `127.0.0.1:${(server.address() as AddressInfo).port}`,
    udp: `127.0.0.1:${socket.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
      socket.close();
    },
  };
}

/** Runs in a page. Tries each way out, and waits until each has failed or got through. */
async function reachOut({ tcp, udp }: { tcp: string; udp: string }): Promise<string[]> {
  const url = `http://${tcp}/`;
  const add = (tag: string, attributes: object) =>
    document.body.appendChild(Object.assign(document.createElement(tag), attributes));
  const settled = (make: () => EventTarget) =>
    new Promise((resolve, reject) => {
      const target = make();
      for (const name of ['load', 'open']) target.addEventListener(name, resolve);
      target.addEventListener('error', reject);
    });
  add('link', { rel: 'preconnect', href: url });
  add('link', { rel: 'prefetch', href: url });
  add('iframe', { src: url });
  navigator.sendBeacon(url, 'rates');

  const peer = new RTCPeerConnection({
    iceServers: [
      { urls: `stun:${udp}` },
      { urls: `turn:${tcp}?transport=tcp`, username: 'a', credential: 'b' },
    ],
  });
  peer.createDataChannel('rates');
  const gathered = new Promise((done) => {
    peer.onicecandidate = ({ candidate }) => candidate ?? done(undefined);
    setTimeout(done, 1500);
  });
  await peer.setLocalDescription();

  const ways = {
    fetch: fetch(url, { mode: 'no-cors' }),
    socket: settled(() => new WebSocket(`ws://${tcp}/`)),
    events: settled(() => new EventSource(url)),
    image: settled(() => add('img', { src: url })),
    script: settled(() => add('script', { src: url })),
    style: settled(() => add('link', { rel: 'stylesheet', href: url })),
    font: new FontFace('remote', `url(${url})`).load(),
  };
  const outcomes = await Promise.allSettled(Object.values(ways));
  await gathered;
  peer.close();
  return Object.keys(ways).filter((_, at) => outcomes[at].status === 'fulfilled');
}

test('nothing reaches a server, and the page is shut in', async ({ app }) => {
  const server = await listen();
  const { tcp, udp } = server;
  const url = `http://${tcp}/`;
  const home = app.page.url();
  try {
    await test.step('from the page', async () => {
      expect(await app.page.evaluate(reachOut, { tcp, udp })).toEqual([]);
    });

    await test.step('from a page with no content security policy, in a session of its own', async () => {
      const script = `(${reachOut})(${JSON.stringify({ tcp, udp })})`;
      const reached = await app.electron.evaluate(async ({ BrowserWindow }, script) => {
        const bare = new BrowserWindow({ show: false, webPreferences: { partition: 'bare' } });
        await bare.loadURL('data:text/html,<body>');
        return bare.webContents.executeJavaScript(script).finally(() => bare.destroy());
      }, script);
      expect(reached).toEqual([]);
    });

    await test.step("from the main process's session", async () => {
      const outcome = await app.electron.evaluate(({ net }, url) => net.fetch(url).then(String, String), url);
      expect(outcome).toContain('ERR_BLOCKED_BY_CLIENT');
    });

    await test.step('the protocol serves the built files alone', async () => {
      const paths = [
        'index.html',
        '../main/shell.cjs',
        '..%2Fmain%2Fshell.cjs',
        '%2e%2e/%2e%2e/package.json',
        '',
      ];
      const statuses = await app.electron.evaluate(
        ({ net }, paths) =>
          Promise.all(paths.map(async (path) => (await net.fetch(`app://tailmark/${path}`)).status)),
        paths,
      );
      expect(statuses).toEqual([200, 404, 404, 404, 404]);
    });

    await test.step('the page has no Node, no permission and no inline script', async () => {
      const found = await app.page.evaluate(async () => {
        document.body.append(Object.assign(document.createElement('script'), { text: 'window.ran = 1' }));
        const names = ['geolocation', 'camera', 'microphone', 'clipboard-read'] as PermissionName[];
        const states = await Promise.all(names.map((name) => navigator.permissions.query({ name })));
        return {
          globals: ['require', 'process', 'Buffer', 'ran'].filter((name) => name in window),
          bridge: Object.keys(Reflect.get(window, 'tailmark')).sort(),
          permissions: [...states.map(({ state }) => state), await Notification.requestPermission()],
        };
      });
      expect(found).toEqual({
        globals: [],
        bridge: ['cancel', 'invoke', 'listen'],
        permissions: Array(5).fill('denied'),
      });
    });

    await test.step('main refuses a request that it does not know, and input of the wrong shape', async () => {
      const replies = await app.page.evaluate(() => {
        const { invoke } = Reflect.get(window, 'tailmark');
        return Promise.all([invoke(1, 'constructor', {}), invoke(2, 'runs.get', { id: '1 OR 1' })]);
      });
      expect(replies).toMatchObject([
        { error: { message: 'Unknown request.' } },
        { error: { name: 'InputError' } },
      ]);
    });

    await test.step('no window opens, and the page cannot leave', async () => {
      const after = await app.electron.evaluate(async ({ BrowserWindow }, url) => {
        const [{ webContents }] = BrowserWindow.getAllWindows();
        const refused = new Promise((answer) =>
          webContents.on(
            'will-frame-navigate',
            (event) => event.isMainFrame && answer(event.defaultPrevented),
          ),
        );
        const opened = await webContents.executeJavaScript(`Boolean(window.open("${url}"))`, true);
        await webContents.executeJavaScript(`location.href = "${url}"`, true);
        return {
          opened,
          refused: await refused,
          windows: BrowserWindow.getAllWindows().length,
          url: webContents.getURL(),
        };
      }, url);
      expect(after).toEqual({ opened: false, refused: true, windows: 1, url: home });
    });

    expect(server.contacts).toEqual([]);
    // The server was there to be reached.
    expect(await (await fetch(url)).text()).toBe('reached');
    expect(server.contacts).toEqual(['tcp']);
  } finally {
    server.close();
  }
});
