import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { connect } from 'node:net';
import { join } from 'node:path';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { onPath } from '../../scripts/chromium.ts';
import { TerrainStore } from '../../terrain/store.ts';
import { scratchFolder } from '../support/terrain.ts';
import { copernicusBytes, startTileServer } from '../support/tile-server.ts';

const INLAND = { points: [{ lat: 49.5, lon: 20.5 }], radiusKm: 5 };
const tile = ({ corner }) => copernicusBytes(corner, () => 1234, { rows: 12 });

afterEach(() => vi.unstubAllEnvs());

async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `127.0.0.1:${server.address().port}`;
}

/** `tunnels` and `forwards` are true, or the status with which that is refused. With no `tunnels` it hangs up. */
async function startProxy({ tunnels = undefined, forwards = 405, login = undefined }) {
  const passed = [];
  const refusal = ({ headers }, allowed) => {
    if (login && headers['proxy-authorization'] !== `Basic ${btoa(login)}`) return 407;
    return allowed === true ? undefined : allowed;
  };
  const server = createServer((asked, response) => {
    if (refusal(asked, forwards)) return response.writeHead(refusal(asked, forwards)).end();
    passed.push('GET');
    request(asked.url, (reply) => reply.pipe(response.writeHead(reply.statusCode))).end();
  });
  if (tunnels)
    server.on('connect', (asked, socket) => {
      if (refusal(asked, tunnels)) return socket.end(`HTTP/1.1 ${refusal(asked, tunnels)} No\r\n\r\n`);
      passed.push('CONNECT');
      const far = connect(Number(asked.url.split(':')[1]), '127.0.0.1', () => socket.write('HTTP/1.1 200 OK\r\n\r\n'));
      for (const end of [socket, far]) end.on('error', () => {});
      socket.pipe(far).pipe(socket);
    });
  return { host: await listening(server), passed };
}

async function load(env, { answer = tile, region = INLAND, ...options } = {}) {
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  const { url, close, requests } = await startTileServer(answer);
  onTestFinished(close);
  const store = new TerrainStore({ offline: false, tileUrl: url, cacheDir: scratchFolder(), retryMs: 1, ...options });
  const { use, warnings } = await store.load(region);
  return { source: use.sources[0].id, warning: warnings.join(' '), requests };
}

test.each([
  ['only tunnels', { tunnels: true }, 'HTTP_PROXY', 'CONNECT'],
  ['tunnels only to port 443', { tunnels: 403, forwards: true }, 'http_proxy', 'GET'],
  ['knows nothing of tunnels', { forwards: true }, 'HTTP_PROXY', 'GET'],
])('a tile comes through a proxy that %s, with its password', async (_, manner, name, method) => {
  const { host, passed } = await startProxy({ ...manner, login: 'ann:p@ss' });
  expect((await load({ [name]: `http://ann:p%40ss@${host}` })).source).toBe('glo-90');
  expect(passed).toEqual([method]);
});

test('a proxy may be given without its scheme, and an empty variable does not hide the other spelling', async () => {
  const { host, passed } = await startProxy({ tunnels: true });
  await load({ http_proxy: '', HTTP_PROXY: host });
  expect(passed).toEqual(['CONNECT']);
});

test.each([{ NO_PROXY: 'intranet, 127.0.0.1' }, { no_proxy: 'intranet,*' }])('%o exempts a host', async (env) => {
  const { host, passed } = await startProxy({ tunnels: true });
  expect((await load({ HTTP_PROXY: host, ...env })).source).toBe('glo-90');
  expect(passed).toEqual([]);
});

test('a dead proxy is named without its password, and is not blamed for a host that is exempt', async () => {
  const dead = await startTileServer(tile);
  await dead.close();
  const { host } = new URL(dead.url);
  const { source, warning } = await load({ HTTP_PROXY: `http://ann:secret@${host}` });
  expect(source).toBe('etopo5');
  expect(warning).toContain(`the proxy ${host} cannot be reached (ECONNREFUSED)`);
  expect(warning).not.toContain('secret');
  expect((await load({ NO_PROXY: '127.0.0.1' }, { tileUrl: dead.url })).warning).toContain('tile server cannot be');
});

test.each([{ tunnels: true }, { forwards: true }])('a wrong password is told of and not shown: %o', async (manner) => {
  const { host } = await startProxy({ ...manner, login: 'ann:right' });
  const { warning } = await load({ HTTP_PROXY: `http://ann:secret@${host}` });
  expect(warning).toContain(`the proxy ${host} wants a valid user name and password`);
  expect(warning).not.toContain('secret');
});

test.each([
  'http://ann:sec/ret@127.0.0.1:1',
  'http://127.0.0.1:1#secret@127.0.0.1:1',
  'http://ann:sec%ret@127.0.0.1:1',
])('the malformed proxy %s is refused without being quoted', async (address) => {
  const { warning } = await load({ HTTP_PROXY: address });
  expect(warning).toContain('HTTP_PROXY is not the address of a proxy');
  expect(warning).not.toMatch(/sec.?ret/);
});

test.skipIf(!onPath('openssl'))(
  'an untrusted certificate names NODE_EXTRA_CA_CERTS, with HTTPS_PROXY or not',
  async () => {
    const pem = join(scratchFolder(), 'own.pem');
    const words = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=127.0.0.1'.split(' ');
    execFileSync('openssl', [...words, '-keyout', `${pem}.key`, '-out', pem], { stdio: 'ignore' });
    const tileUrl = `https://${await listening(createSecureServer({ key: readFileSync(`${pem}.key`), cert: readFileSync(pem) }))}`;
    const { host, passed } = await startProxy({ tunnels: true });
    for (const env of [{}, { HTTPS_PROXY: host }])
      expect((await load(env, { tileUrl })).warning).toMatch(
        /not trusted \(DEPTH_ZERO_SELF_SIGNED_CERT\).*NODE_EXTRA_CA_CERTS/,
      );
    expect(passed).toEqual(['CONNECT']);
  },
);

/** Sends a tile in pieces, 20 times a second. */
const paced = (bytesPerS) => (asked, response) => {
  let rest = copernicusBytes(asked.corner, () => 1234, { rows: 60 });
  const timer = setInterval(() => {
    response.write(rest.subarray(0, bytesPerS / 20));
    rest = rest.subarray(bytesPerS / 20);
    if (rest.length === 0) response.end();
  }, 50);
  response.on('close', () => clearInterval(timer));
};

test('a server that trickles is given up after one try, for all its tiles, and a slow but steady one is not', async () => {
  const region = { ...INLAND, radiusKm: 100 };
  const { source, warning, requests } = await load({}, { answer: paced(100), stallMs: 500, region });
  expect([source, requests.length]).toEqual(['etopo5', 4]);
  expect(warning).toMatch(/could not be had for .*: the tile server sent less than 5 kB\/s/);
  expect((await load({}, { answer: paced(20_000), stallMs: 500 })).source).toBe('glo-90');
});
