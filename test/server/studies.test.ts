import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { posixTest } from '../support/needs.ts';
import { ROOT, startServer } from '../support/server.ts';
import { EMPTY, studyOf } from './made-up.ts';
import { create, ownServer, pathOf } from './stored.ts';

let server: Awaited<ReturnType<typeof startServer>>;
beforeAll(async () => {
  server = await startServer();
});
afterAll(() => server.stop());

const save = ({ id, revision, study }, changes, on = server) =>
  on.json('PUT', `/studies/${id}`, { revision, study: { ...study, ...changes } });
const listed = async (shelf) => (await server.json('GET', '/studies')).body[shelf];

test('a first start has one study, a copy of the Jacksboro example', async () => {
  const example = JSON.parse(readFileSync(join(ROOT, 'examples/jacksboro.json'), 'utf8'));
  const studies = await listed('studies');
  expect(studies.map(({ name }) => name)).toEqual([example.name]);
  expect((await server.json('GET', `/studies/${studies[0].id}`)).body.study).toMatchObject(example);
});

test('a study can be made empty, from each example, from a file or from another', async () => {
  expect((await server.json('POST', '/studies')).body.study).toMatchObject({ ...EMPTY, stations: [] });
  for (const { id, name } of await listed('examples')) {
    expect((await server.json('POST', '/studies', { example: id })).body).toMatchObject({
      study: { name },
      warnings: [],
    });
  }
  const utf16 = Buffer.from(`\ufeff${JSON.stringify({ ...studyOf(), name: 'Łódź' })}`, 'utf16le');
  const uploaded = await server.json('POST', '/studies/upload?name=a.json', utf16);
  expect(uploaded).toMatchObject({ status: 201, body: { study: { name: 'Łódź' } } });
  const copy = (await server.json('POST', `/studies/${uploaded.body.id}/duplicate`)).body;
  expect(copy.id).not.toBe(uploaded.body.id);
  expect(copy.study).toEqual({ ...uploaded.body.study, name: 'Łódź (copy)' });
});

test('a deleted study comes back unchanged', async () => {
  const stored = await create(server);
  expect((await server.json('DELETE', `/studies/${stored.id}`)).status).toBe(204);
  expect((await server.json('GET', `/studies/${stored.id}`)).status).toBe(404);
  expect((await save(stored, { name: 'Late' })).status).toBe(404);
  expect((await listed('deleted')).map(({ id }) => id)).toContain(stored.id);
  expect((await server.json('POST', `/studies/${stored.id}/restore`)).body).toEqual(stored);
});

test('of several tabs that save at once, one wins and the others are told', async () => {
  const stored = await create(server);
  const names = ['A', 'B', 'C', 'D', 'E'];
  const replies = await Promise.all(names.map((name) => save(stored, { name })));
  expect(replies.map(({ status }) => status).sort()).toEqual([200, 409, 409, 409, 409]);
  const winner = replies.findIndex(({ status }) => status === 200);
  const { body } = await server.json('GET', `/studies/${stored.id}`);
  expect([body.study.name, body.revision]).toEqual([names[winner], replies[winner].body.revision]);
  // As when its reply was lost.
  expect(await save(stored, { name: names[winner] })).toEqual(replies[winner]);
});

test('unknown fields survive a save at every depth, with a warning', async () => {
  const study = { ...studyOf(undefined, { colour: 'red' }), later: { list: [1, 2], text: '[\n 1,\n 2\n]' } };
  const stored = await create(server, study);
  const { body } = await save(stored, { name: 'Renamed' });
  expect(JSON.parse(readFileSync(pathOf(server, stored.id), 'utf8'))).toMatchObject({ ...study, name: 'Renamed' });
  expect(body.warnings.join()).toMatch(/stations\[0\]\.colour/);
});

test('a study in mid-edit is saved, but one with a bad field is refused with its path', async () => {
  const stored = await create(server);
  const bad = await save(stored, { stations: [{ ...stored.study.stations[0], lat: 95 }] });
  expect(bad).toMatchObject({
    status: 400,
    body: { message: expect.stringMatching(/swapped/), path: ['stations', 0, 'lat'] },
  });
  expect((await save(stored, { stations: [] })).status).toBe(200);
});

test.each([
  ['a damaged study', '{"format": "rlos-study", "version": 1, "name": "Cut', /line 1/],
  ['a study of a newer format', JSON.stringify({ ...EMPTY, version: 2 }), /version 2/],
])('%s is reported and left alone', async (_, text, cause) => {
  const stored = await create(server);
  writeFileSync(pathOf(server, stored.id), text);
  expect((await listed('studies')).find(({ id }) => id === stored.id).problem).toMatch(cause);
  const read = await server.json('GET', `/studies/${stored.id}`);
  expect([read.status, read.body.message]).toEqual([400, expect.stringContaining(`${stored.id}.json`)]);
  expect((await save(stored, { name: 'Over it' })).status).toBe(409);
  expect(readFileSync(pathOf(server, stored.id), 'utf8')).toBe(text);
});

posixTest('on a full disk a save is refused, the old file stays whole and the server goes on', async () => {
  // A limit on file size cuts a write short and then fails, as a full disk does.
  const full = await ownServer({ wrap: ['bash', '-c', 'ulimit -f 1000 && exec "$@"', '-'] });
  const stored = await create(full);
  const before = readdirSync(join(full.dataDir, 'studies'));
  const refused = await save(stored, { padding: 'x'.repeat(2e6) }, full);
  expect([refused.status, refused.body.message]).toEqual([507, expect.stringMatching(/disk is full/)]);
  expect((await full.json('GET', `/studies/${stored.id}`)).body).toEqual(stored);
  expect(readdirSync(join(full.dataDir, 'studies'))).toEqual(before);
  expect((await save(stored, { name: 'Small' }, full)).status).toBe(200);
});
