import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { checkListening } from '../../server/http/guards.ts';
import { JobQueue } from '../../server/jobs/queue.ts';
import { SERVER_LIMITS } from '../../server/limits.ts';
import { startServer, tempFolder } from '../support/server.ts';
import { hgtBytes } from '../support/terrain.ts';
import { coverage, studyOf } from './made-up.ts';

const TOKEN = 'a-token-of-some-length';

let server: Awaited<ReturnType<typeof startServer>>;
let guarded: typeof server;
beforeAll(async () => {
  const env = { RLOS_PAGE: tempFolder() };
  writeFileSync(join(env.RLOS_PAGE, 'index.html'), '<title>rlos</title>');
  [server, guarded] = await Promise.all([startServer({ env }), startServer({ env: { ...env, RLOS_TOKEN: TOKEN } })]);
});
afterAll(() => Promise.all([server.stop(), guarded.stop()]));

/** Unlike `fetch`, it sends any header and any path as given. It sends no body. */
function open(to, path, headers = {}, method = 'GET') {
  const sent = request({ host: '127.0.0.1', port: to.port, path, method, headers, agent: false });
  sent.on('error', () => {}).flushHeaders();
  return sent;
}

async function ask(...words) {
  const sent = open(...words);
  const [reply] = await once(sent, 'response');
  const body = await text(reply);
  sent.destroy();
  return { status: reply.statusCode, headers: reply.headers, body };
}

describe('other sites', () => {
  test.each([
    ['localhost:2114', 200],
    ['[::1]:2114', 200],
    ['other.invalid', 403],
    ['localhost.other.invalid', 403],
    ['127.0.0.1.other.invalid:2114', 403],
  ])('a request for the host %s gets status %i', async (host, status) => {
    for (const path of ['/', '/api/v1/studies']) expect((await ask(server, path, { host })).status).toBe(status);
  });

  test('may link to the page, but cannot read or change studies', async () => {
    const before = await server.json('GET', '/studies');
    for (const origin of ['http://other.invalid', 'null', `http://127.0.0.1:${server.port + 1}`]) {
      expect((await server.request('POST', '/studies', {}, { headers: { origin } })).status).toBe(403);
    }
    expect(await server.json('GET', '/studies')).toEqual(before);
    const fromElsewhere = { 'sec-fetch-site': 'cross-site' };
    expect((await ask(server, '/api/v1/studies', fromElsewhere)).status).toBe(403);
    expect((await ask(server, '/', fromElsewhere)).status).toBe(200);
    expect((await ask(server, '/api/v1/studies', { origin: server.origin })).status).toBe(200);
  });

  test('are absent from the content security policy of an offline server', async () => {
    const policy = (await ask(server, '/')).headers['content-security-policy'];
    expect(policy).toMatch(/default-src 'self';.*frame-ancestors 'none'/);
    expect(policy).not.toMatch(/https?:|\*|unsafe-eval/);
    expect((await server.json('GET', '/settings')).body).toMatchObject({ offline: true, onlineStyleUrl: null });
  });
});

describe('the token', () => {
  test('is needed to listen beyond loopback, and may not be short', () => {
    for (const host of ['0.0.0.0', '::', '', 'office.invalid', '127.0.0.1.office.invalid']) {
      expect(() => checkListening(host, undefined)).toThrow(/needs --token/);
      expect(() => checkListening(host, TOKEN)).not.toThrow();
    }
    for (const host of ['127.0.0.1', '::1', 'localhost']) expect(() => checkListening(host, undefined)).not.toThrow();
    expect(() => checkListening('::', 'short')).toThrow(/at least 16/);
  });

  test('guards the page and the API, under any host name', async () => {
    for (const path of ['/', '/api/v1/studies']) {
      expect((await ask(guarded, path)).status).toBe(401);
      expect((await ask(guarded, `${path}?token=wrong`, { authorization: 'Bearer wrong' })).status).toBe(401);
      const headers = { host: 'office.invalid', authorization: `Bearer ${TOKEN}` };
      expect((await ask(guarded, path, headers)).status).toBe(200);
    }
  });

  test('in the printed address becomes a cookie, and leaves the address bar', async () => {
    const { status, headers } = await ask(guarded, guarded.url.slice(guarded.origin.length));
    expect([status, headers.location]).toEqual([302, '/']);
    expect(headers['set-cookie'][0]).toMatch(/HttpOnly/);
    const cookie = `other=1; ${headers['set-cookie'][0].split(';')[0]}`;
    expect((await ask(guarded, '/api/v1/studies', { cookie })).status).toBe(200);
    expect((await ask(guarded, '/api/v1/studies', { cookie, origin: 'http://other.invalid' })).status).toBe(403);
  });
});

describe('a request cannot choose a path', () => {
  test('as the id of a study or an example, or as a file of the page', async () => {
    const outside = join(server.dataDir, 'outside.json');
    const content = JSON.stringify(studyOf());
    writeFileSync(outside, content);
    for (const id of ['../outside', outside.replace('.json', '')]) {
      const path = `/studies/${encodeURIComponent(id)}`;
      expect((await server.json('GET', path)).status).toBe(404);
      expect((await server.json('PUT', path, { revision: '', study: studyOf([]) })).status).toBe(404);
      expect((await server.json('DELETE', path)).status).toBe(404);
      expect((await server.json('POST', `${path}/restore`)).status).toBe(404);
      expect((await server.json('POST', '/studies', { example: id })).status).toBe(400);
    }
    expect((await ask(server, `/../${outside.split(/[\\/]/).slice(-2).join('/')}`)).status).toBe(404);
    expect(readFileSync(outside, 'utf8')).toBe(content);
  });

  test('as the name of an added file', async () => {
    const tile = hgtBytes({ south: 52, west: 19 }, () => 7, 121);
    const { body } = await server.json('POST', `/terrain/files?name=${encodeURIComponent('../../N52E019.hgt')}`, tile);
    expect(body.name).toBe('N52E019.hgt');
    expect(existsSync(join(server.dataDir, 'N52E019.hgt'))).toBe(false);
    expect(readdirSync(join(server.dataDir, 'elevation'), { recursive: true })).toHaveLength(2);
  });
});

describe('limits', () => {
  test('a body over the limit is refused from its headers alone', async () => {
    for (const [path, limit] of [
      ['/api/v1/run', SERVER_LIMITS.jsonBytes],
      ['/api/v1/terrain/files?name=a.tif', SERVER_LIMITS.uploadBytes],
      ['/api/v1/import?name=a.gpx', SERVER_LIMITS.importBytes],
    ]) {
      const { status, body } = await ask(server, path, { 'content-length': limit + 1 }, 'POST');
      expect([status, body]).toEqual([413, expect.stringContaining(`${limit / 2 ** 20} MiB`)]);
    }
  });

  test('large bodies share a cap on memory, which is freed when their clients leave', async () => {
    const path = '/api/v1/terrain/files?name=a.tif';
    const headers = { 'content-length': SERVER_LIMITS.bodyBytesAtOnce / 2, expect: '100-continue' };
    const holders = [open(server, path, headers, 'POST'), open(server, path, headers, 'POST')];
    await Promise.all(holders.map((holder) => once(holder, 'continue')));
    expect((await server.json('POST', '/studies', {})).status).toBe(503);
    expect((await server.json('GET', '/settings')).status).toBe(200);
    for (const holder of holders) holder.destroy();
    await expect.poll(async () => (await server.json('POST', '/studies', {})).status, { timeout: 30_000 }).toBe(201);
  });

  test('twenty bodies of unstated length are taken at once', async () => {
    const requests = Array.from({ length: 20 }, () =>
      open(server, '/api/v1/studies', { expect: '100-continue' }, 'POST'),
    );
    const replies = Promise.all(requests.map((sent) => once(sent, 'response')));
    await Promise.all(requests.map((sent) => once(sent, 'continue')));
    for (const sent of requests) sent.end('{}');
    expect((await replies).map(([reply]) => reply.resume().statusCode)).toEqual(Array(20).fill(201));
  });

  test.each([
    ['nests too deeply', `{"study":${'['.repeat(104)}${']'.repeat(104)}}`, 413, /nest 104/],
    ['has too many values', `[${'0,'.repeat(SERVER_LIMITS.jsonValues + 1)}0]`, 413, /60000100 values/],
    ['has too many lists', `[${'[],'.repeat(SERVER_LIMITS.jsonContainers)}0]`, 413, /12000100 lists/],
    ['is cut short', '{"study": {', 400, /not JSON/],
    ['lacks a field', '{"study": {}}', 400, /^analysis: /],
  ])('JSON that %s is refused', async (_, json, status, message) => {
    const reply = await server.json('POST', '/run', Buffer.from(json));
    expect([reply.status, reply.body.message]).toEqual([status, expect.stringMatching(message)]);
  });

  test.each([
    [{ radiusKm: 500, resolutionM: 1 }, 'resolutionM', /limit|10 to/],
    [{ radiusKm: 1000, resolutionM: 30 }, 'resolutionM', /4,?000/],
    [{ radiusKm: 5000, resolutionM: 5000 }, 'radiusKm', /1500/],
  ])('a map of %o is refused before any work, with the limit', async (size, field, limit) => {
    const reply = await server.json('POST', '/run', { study: studyOf([coverage(size)]), analysis: 'reach' });
    expect(reply).toEqual({
      status: 400,
      body: { message: expect.stringMatching(limit), path: ['analyses', 0, field] },
    });
  });

  test('jobs past the queue are refused at once, and a cancelled one gives up its place and never runs', async () => {
    const queue = new JobQueue();
    const { runningJobs, queuedJobs } = SERVER_LIMITS;
    const gate = new AbortController();
    const started = [];
    const add = (name, { signal } = new AbortController()) =>
      queue.add(signal, async () => {
        started.push(name);
        if (!gate.signal.aborted) await once(gate.signal, 'abort');
      });
    const jobs = Array.from({ length: runningJobs + queuedJobs - 1 }, () => add('early'));
    const leaver = new AbortController();
    const left = add('cancelled', leaver).catch((error) => error.name);
    expect(() => add('refused')).toThrow(expect.objectContaining({ status: 503 }));
    expect(started).toHaveLength(runningJobs);
    leaver.abort();
    jobs.push(add('late'));
    gate.abort();
    await Promise.all(jobs);
    expect([await left, ...new Set(started)]).toEqual(['AbortError', 'early', 'late']);
  });
});
