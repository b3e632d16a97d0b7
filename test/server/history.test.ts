import { readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { outlived } from '../../server/store/thinning.ts';
import { jsonLines, runCli, startServer } from '../support/server.ts';
import { EMPTY, fileOf, studyOf } from './made-up.ts';
import { create, edit, ownServer, pathOf, read, register, set, versionsOf } from './stored.ts';

const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;

let server: Awaited<ReturnType<typeof startServer>>;
beforeAll(async () => {
  server = await startServer();
});
afterAll(() => server.stop());

const historyPath = (id, version, rest = '') => `/studies/${id}/history/${encodeURIComponent(version)}${rest}`;
const folderOf = (on, id, part) => join(on.dataDir, 'history', id, part);

/** Saves the base's mast at each height in turn. */
async function raise(on, id, heightsM) {
  let { revision } = await read(on, id);
  for (const heightM of heightsM)
    ({ revision } = (await edit(on, { id, revision }, set('/stations/0/heightM', heightM))).body);
  return revision;
}

test('a patch is saved whole or not at all, and only on the revision that it names', async () => {
  const stored = await create(server);
  const refused = await edit(server, stored, [...set('/name', 'Half'), ...set('/stations/0/lat', 95)]);
  expect(refused).toMatchObject({ status: 400, body: { path: ['stations', 0, 'lat'] } });
  expect((await edit(server, stored, set('/stations/7/lat', 5))).body.message).toMatch(/Step 1 .*\/stations\/7\/lat/);
  expect(await read(server, stored.id)).toEqual(stored);

  const { body } = await edit(server, stored, set('/stations/0/heightM', '12'));
  expect(body.corrections).toEqual([{ op: 'replace', path: '/stations/0/heightM', value: 12 }]);
  expect((await edit(server, stored, set('/name', 'Late'))).status).toBe(409);
  expect((await server.json('GET', `/studies/${stored.id}/patch?from=${stored.revision}`)).body).toMatchObject({
    revision: body.revision,
    patch: body.corrections,
  });
  expect((await server.json('GET', `/studies/${stored.id}/patch?from=00ff`)).status).toBe(410);
});

test('a save that is sent again is not made twice, even after it was undone', async () => {
  const stored = await create(server);
  const add = () => edit(server, stored, set('/stations/-', register(1)[0]), 'the-same-save');
  const first = await add();
  await edit(server, { ...stored, ...first.body }, [{ op: 'remove', path: '/stations/1' }]);
  expect(await add()).toEqual(first);
  expect(await read(server, stored.id)).toEqual(stored);
});

test('the id of an earlier save does not swallow another edit', async () => {
  const stored = await create(server);
  const { body } = await edit(server, stored, set('/name', 'First'), 'save 1');
  await edit(server, { ...stored, ...body }, set('/name', 'Second'), 'save 1');
  expect((await read(server, stored.id)).study.name).toBe('Second');
});

test('a misspelt request is refused, and not answered from the newest revision', async () => {
  const { id, revision } = await create(server);
  for (const body of [{ saved: { id, revison: revision } }, { saved: { id }, revision }])
    expect((await server.json('POST', '/jobs', { ...body, analysis: 'reach' })).status).toBe(400);
});

test('a name means one version, and a state that is named twice keeps both names', async () => {
  const { id, revision } = await create(server);
  const name = (version, name) => server.json('PUT', historyPath(id, version, '/name'), { name });
  await name('latest', 'Sent to Prague');
  await name(revision, 'Sent to Vienna');
  await name('Sent to Prague', 'Sent to Praha');
  await raise(server, id, [20]);
  for (const taken of ['Sent to Vienna', 'latest']) expect((await name('latest', taken)).status).toBe(400);
  expect((await versionsOf(server, id)).map((one) => [one.name, one.revision === revision])).toEqual([
    [undefined, false],
    ['Sent to Vienna', true],
    ['Sent to Praha', true],
  ]);
});

test('every saved state comes back after a restart, and a named one is told apart from the newest in words', async () => {
  const first = await ownServer();
  const { id } = await create(first, studyOf(undefined, { name: 'Base' }));
  await raise(first, id, [20]);
  await first.json('PUT', historyPath(id, 'latest', '/name'), { name: 'Sent to Bratislava' });
  await raise(first, id, [30, 40]);
  await first.stop('SIGKILL');

  const second = await ownServer({ dataDir: first.dataDir });
  const versions = await versionsOf(second, id);
  expect(versions.map(({ name }) => name)).toEqual([undefined, undefined, 'Sent to Bratislava', undefined]);
  for (const [i, heightM] of [40, 30, 20, 10].entries())
    expect((await second.json('GET', historyPath(id, versions[i].id))).body.study.stations[0].heightM).toBe(heightM);
  const told = async (query = '') =>
    (await second.json('GET', historyPath(id, 'Sent to Bratislava', `/changes${query}`))).body.changes[0].text;
  expect(await told()).toMatch(/^Base.*Antenna height: from 20\sm to 40\sm$/);
  expect(await told('?lang=fr')).toMatch(/de 20\sm à 40\sm$/);

  const restored = await second.json('POST', historyPath(id, 'Sent to Bratislava', '/restore'));
  expect(restored.body.study.stations[0].heightM).toBe(20);
  expect(await versionsOf(second, id)).toHaveLength(5);
});

test('a file from before there was a history, or from another program, is kept as a version', async () => {
  writeFileSync(pathOf(server, 'old'), JSON.stringify(studyOf()));
  await raise(server, 'old', [20]);
  writeFileSync(pathOf(server, 'old'), JSON.stringify(studyOf(undefined, { heightM: 25 })));
  await raise(server, 'old', [30]);
  const heightsM = [];
  for (const { id } of await versionsOf(server, 'old'))
    heightsM.push((await server.json('GET', historyPath('old', id))).body.study.stations[0].heightM);
  expect(heightsM).toEqual([30, 25, 20, 10]);
});

test('a damaged study is brought back from its history, and its damaged file is kept', async () => {
  const { id } = await create(server);
  // An edit by hand is a version once the server has shown it.
  writeFileSync(pathOf(server, id), JSON.stringify(studyOf(undefined, { heightM: 20 })));
  await read(server, id);
  const confirmed = () => readdirSync(folderOf(server, id, 'versions')).filter((name) => name.endsWith('.json'));
  await expect.poll(confirmed, { timeout: 60_000 }).toHaveLength(2);
  writeFileSync(pathOf(server, id), '{"format": "rlos-st');
  expect((await server.json('POST', historyPath(id, 'latest', '/restore'))).body.study.stations[0].heightM).toBe(20);
  const deleted = join(server.dataDir, 'deleted');
  expect(readdirSync(deleted).map((name) => readFileSync(join(deleted, name), 'utf8'))).toContain(
    '{"format": "rlos-st',
  );
});

test('a damaged version is named, and harms neither the study nor later versions', async () => {
  const first = await ownServer();
  const { id } = await create(first);
  const [piece] = readdirSync(folderOf(first, id, 'pieces'));
  await raise(first, id, [20]);
  await first.stop();
  writeFileSync(join(folderOf(first, id, 'pieces'), piece), 'spoilt');
  const second = await ownServer({ dataDir: first.dataDir });
  const [newer, older] = await versionsOf(second, id);
  expect((await second.json('GET', historyPath(id, older.id))).body.message).toContain(piece);
  expect((await second.json('GET', historyPath(id, newer.id))).status).toBe(200);
});

test('an edit of a large study adds little to its history', async () => {
  const stored = await create(server, { ...EMPTY, stations: register(30_000) });
  const pieces = folderOf(server, stored.id, 'pieces');
  const sizeBytes = () => readdirSync(pieces).reduce((sum, name) => sum + statSync(join(pieces, name)).size, 0);
  const before = sizeBytes();
  await edit(server, stored, [{ op: 'remove', path: '/stations/5' }]);
  expect(sizeBytes() - before).toBeLessThan(before / 5);
  expect(JSON.parse(readFileSync(pathOf(server, stored.id), 'utf8')).stations).toEqual(
    register(30_000).toSpliced(5, 1),
  );
});

test('versions are kept for a day, then hourly for two weeks, daily for 90 days, and then weekly', () => {
  const nowMs = 7000 * DAY_MS;
  const versions = Array.from({ length: 300 * 24 * 6 }, (_, i) => ({ timeMs: nowMs - 300 * DAY_MS + i * 600_000 }));
  versions[1000].name = 'Signed';
  const dropped = new Set(outlived(versions, nowMs));
  const keptBetween = (oldDays, newDays) =>
    versions.filter(
      (one) => !dropped.has(one) && nowMs - one.timeMs <= oldDays * DAY_MS && nowMs - one.timeMs > newDays * DAY_MS,
    ).length;
  expect([keptBetween(1, 0), keptBetween(14, 1), keptBetween(90, 14), keptBetween(280, 91)]).toEqual([
    144,
    13 * 24,
    76,
    27,
  ]);
  expect([versions[0], versions[1000]].filter((one) => dropped.has(one))).toEqual([]);
  // A study that was left for a year still has its last hundred.
  expect(outlived(versions, nowMs + 365 * DAY_MS).at(-1)).toBe(versions.at(-101));
});

test('thinning frees the disk, and what it keeps can be read', async () => {
  const first = await ownServer();
  const { id } = await create(first);
  await raise(first, id, [11, 12, 13]);
  await first.json('PUT', historyPath(id, 'latest', '/name'), { name: 'Signed' });
  await raise(
    first,
    id,
    Array.from({ length: 110 }, (_, i) => 14 + i),
  );
  await first.stop();
  const versions = folderOf(first, id, 'versions');
  const longAgoMs = (Math.floor(Date.now() / HOUR_MS) - 48) * HOUR_MS;
  for (const [i, name] of readdirSync(versions).sort().entries())
    renameSync(join(versions, name), join(versions, name.replace(/^\d+/, longAgoMs + i)));

  const second = await ownServer({ dataDir: first.dataDir });
  await raise(second, id, [124]);
  const heightsM = [];
  for (const version of await versionsOf(second, id))
    heightsM.unshift((await second.json('GET', historyPath(id, version.id))).body.study.stations[0].heightM);
  expect(heightsM).toEqual([10, 13, ...Array.from({ length: 100 }, (_, i) => 25 + i)]);
  expect(readdirSync(folderOf(second, id, 'pieces'))).toHaveLength(102);
});

test('the command line lists, names, compares, shows and restores versions beside a server', async () => {
  const { id } = await create(server, { ...studyOf(undefined, { name: 'Base' }), name: 'Spring trial' });
  const history = (...words) => runCli(['history', ...words, '--data', server.dataDir]);
  expect((await history('name', 'Spring trial', 'Sent')).code).toBe(0);
  await runCli(['import', fileOf('name,lat,lon\nHill,52.1,19.1\n', 'sites.csv'), '--into', pathOf(server, id)]);

  expect(jsonLines((await history('list', id, '--json')).stdout)).toMatchObject([
    { summary: ['Added the station “Hill”'] },
    { name: 'Sent' },
  ]);
  expect((await history('changes', pathOf(server, id), 'Sent')).stdout).toBe('Added the station “Hill”\n');
  expect(JSON.parse((await history('show', id, 'Sent')).stdout).stations).toHaveLength(1);
  expect(await history('show', id, 'Never')).toMatchObject({ code: 2, stderr: expect.stringContaining('"Never"') });
  await server.json('DELETE', `/studies/${id}`);
  expect(await history('list', 'Spring trial')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('was deleted'),
  });
  expect((await history('restore', id, 'Sent')).code).toBe(0);
  expect((await read(server, id)).study.stations).toHaveLength(1);
});
