import { existsSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { posixTest } from '../support/needs.ts';
import { runCli, tempFolder } from '../support/server.ts';
import { EMPTY, fileOf, studyOf } from './made-up.ts';
import {
  create,
  edit,
  failingDisk,
  ownServer,
  pathOf,
  read,
  register,
  set,
  unfinishedIn,
  versionsOf,
} from './stored.ts';

const SITES = (name) => fileOf(`name,lat,lon\n${name},52.1,19.1\n`, 'sites.csv');

/** The name that the study has in each of its versions, oldest first. */
async function namesInHistory(server, id) {
  const names = [];
  for (const version of await versionsOf(server, id))
    names.unshift((await server.json('GET', `/studies/${id}/history/${version.id}`)).body.study.name);
  return names;
}

test('a kill at each step of a save leaves the old study or the new, and the save can be sent again', async () => {
  const disk = failingDisk();
  let server = await ownServer({ env: disk.env });
  let stored = await create(server);
  const [names, survived] = [['Plain'], new Set()];
  for (let step = 0; ; step++) {
    const save = () => edit(server, stored, set('/name', `Step ${step}`), `save-of-step-${step}`);
    disk.arm(step, 'SIGKILL');
    const reply = await save().catch(() => undefined);
    const struck = disk.disarm();
    if (!struck) break;
    expect(reply, struck).toBeUndefined();
    await server.stop();
    // In place of waiting for the dead server's lock to go stale.
    const lock = `${pathOf(server, stored.id)}.lock`;
    if (existsSync(lock)) utimesSync(lock, 0, 0);

    server = await ownServer({ env: disk.env, dataDir: server.dataDir });
    const { name } = (await read(server, stored.id)).study;
    expect([names.at(-1), `Step ${step}`], struck).toContain(name);
    survived.add(name === `Step ${step}`);
    expect((await save()).status, struck).toBe(200);
    names.push(`Step ${step}`);
    stored = await read(server, stored.id);
    expect(await namesInHistory(server, stored.id), struck).toEqual(names);
  }
  expect(survived).toEqual(new Set([false, true]));
  expect(names.length).toBeGreaterThan(12);
  expect(unfinishedIn(server.dataDir)).toEqual([]);
});

test('on a disk that fills at each step, a save is made and acknowledged, or else refused and not made', async () => {
  const disk = failingDisk();
  const server = await ownServer({ env: disk.env });
  const { id } = await create(server);
  const [names, statuses] = [['Plain'], new Set()];
  for (let step = 0, struck = 'none yet'; struck; step++) {
    const stored = await read(server, id);
    disk.arm(step, 'ENOSPC');
    const { status, body } = await edit(server, stored, set('/name', `Step ${step}`));
    struck = disk.disarm();
    statuses.add(status);
    if (status === 200) names.push(`Step ${step}`);
    else expect(body.message, struck).toMatch(/disk is full/);
    expect(JSON.parse(readFileSync(pathOf(server, id), 'utf8')).name, struck).toBe(names.at(-1));
    expect(await namesInHistory(server, id), struck).toEqual(names);
    expect(unfinishedIn(server.dataDir), struck).toEqual([]);
  }
  expect(statuses).toEqual(new Set([507, 200]));
});

test('a read-only folder can be read, and every writer says why it cannot be written', async () => {
  const disk = failingDisk();
  const first = await ownServer();
  const stored = await create(first);
  await first.stop();
  disk.arm(0, 'EROFS');
  const server = await ownServer({ env: disk.env, dataDir: first.dataDir });
  expect(await read(server, stored.id)).toEqual(stored);
  expect(await versionsOf(server, stored.id)).toHaveLength(1);

  expect(server.output.stderr).toMatch(/can be read but not changed/);
  const told = /^rlos cannot write in the folder .*: its disk is read-only/;
  for (const { status, body } of [
    await edit(server, stored, set('/name', 'Late')),
    await server.json('POST', '/studies'),
    await server.json('DELETE', `/studies/${stored.id}`),
  ])
    expect([status, body.message]).toEqual([507, expect.stringMatching(told)]);
  for (const words of [
    ['import', SITES('A'), '--into', pathOf(server, stored.id)],
    ['run', pathOf(server, stored.id), '--out', join(tempFolder(), 'new')],
    ['serve', '--port', '0', '--data', join(tempFolder(), 'new')],
  ]) {
    const { code, stderr } = await runCli(words, { env: disk.env });
    expect([code > 0, stderr.trim().split('\n').at(-1)]).toEqual([
      true,
      expect.stringMatching(/its disk is read-only/),
    ]);
    expect(stderr).not.toMatch(/EROFS|ENOENT/);
  }
});

posixTest.each(['SIGINT', 'SIGTERM'])(
  'a command that gets %s while it writes leaves no file of its own',
  async (signal) => {
    const disk = failingDisk();
    const path = fileOf(studyOf());
    // The lock, the opening of the new file, and then its first bytes.
    disk.arm(2, signal);
    const { code } = await runCli(['import', SITES('A'), '--into', path], { env: disk.env });
    expect(disk.disarm()).toMatch(/^write .*\.tmp$/);
    expect(code).not.toBe(0);
    expect(readdirSync(join(path, '..'))).toEqual(['study.json']);
    expect(JSON.parse(readFileSync(path, 'utf8'))).toEqual(studyOf());
  },
);

test('of two servers on one folder that save the same revision, just one is acknowledged', async () => {
  const first = await ownServer();
  const servers = [first, await ownServer({ dataDir: first.dataDir })];
  const { id } = await create(first);
  for (let round = 0; round < 30; round++) {
    const { revision, study } = await read(first, id);
    const names = [`A${round}`, `B${round}`];
    const replies = await Promise.all([
      servers[round % 2].json('PUT', `/studies/${id}`, { revision, study: { ...study, name: names[0] } }),
      edit(servers[1 - (round % 2)], { id, revision }, set('/name', names[1])),
    ]);
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 409]);
    for (const server of servers)
      expect((await read(server, id)).study.name).toBe(names[replies.findIndex(({ status }) => status === 200)]);
  }
  expect(await versionsOf(first, id)).toHaveLength(31);
});

test('imports beside a server that keeps saving lose neither their stations nor its saves', async () => {
  const server = await ownServer();
  const { id } = await create(server, { ...EMPTY, stations: register(3000), saves: [] });
  let importing = true;
  const imports = Promise.all(
    ['A', 'B', 'C'].map((name) => runCli(['import', SITES(name), '--into', pathOf(server, id)])),
  ).finally(() => {
    importing = false;
  });
  const acknowledged = [];
  for (let count = 0, stored = await read(server, id); importing; count++) {
    const { status, body } = await edit(server, stored, set('/saves/-', count));
    if (status === 200) acknowledged.push(count);
    stored = status === 200 ? { id, revision: body.revision } : await read(server, id);
  }
  expect((await imports).map(({ code }) => code)).toEqual([0, 0, 0]);
  const { study } = await read(server, id);
  expect(study.saves).toEqual(acknowledged);
  expect(study.stations.flatMap(({ name }) => name ?? []).sort()).toEqual(['A', 'B', 'C']);
});

test('a study nested as deep as a file may be can be saved, and one nested deeper is never stored', async () => {
  const server = await ownServer();
  const nested = (depth) => JSON.parse('['.repeat(depth) + ']'.repeat(depth));
  const upload = (depth) =>
    server.json('POST', '/studies/upload', Buffer.from(JSON.stringify({ ...EMPTY, later: nested(depth) })));
  for (const depth of [80, 99]) {
    const { id, revision, study } = (await upload(depth)).body;
    const saved = await server.json('PUT', `/studies/${id}`, { revision, study: { ...study, name: 'Deep' } });
    expect((await edit(server, { id, ...saved.body }, set('/other', nested(depth)))).status).toBe(200);
  }
  expect((await upload(100)).status).toBe(400);
  expect((await edit(server, await create(server), set('/other', nested(100)))).body.message).toMatch(/100/);
});

test('the check of 400,000 bad stations stops at its first faults', async () => {
  const server = await ownServer();
  const stations = register(400_000).map((station) => ({ ...station, lat: 95 }));
  const { status, body } = await server.json('POST', '/studies', { study: { ...EMPTY, stations } });
  expect([status, body.path]).toEqual([400, ['stations', 0, 'lat']]);
  expect(body.message.split('\n').at(-1)).toMatch(/\b100\b/);
});

test('large studies are listed without being parsed, and one that is cut short is still found out', async () => {
  const first = await ownServer();
  const [spoilt, cut] = [0, 1].map((i) => join(first.dataDir, i ? 'deleted' : 'studies', `large-${i}.json`));
  const { id } = await create(first, { ...EMPTY, name: 'Łódź "large"', stations: register(3000) });
  const text = readFileSync(pathOf(first, id), 'utf8');
  await first.stop();
  // Only a parser would see this fault.
  writeFileSync(spoilt, text.replace('"link-1500"', 'link-1500'));
  writeFileSync(cut, text.slice(0, -40));

  const server = await ownServer({ dataDir: first.dataDir });
  const { studies, deleted } = (await server.json('GET', '/studies')).body;
  expect(studies.find((entry) => entry.id === 'large-0')).toEqual({
    id: 'large-0',
    name: 'Łódź "large"',
    modified: expect.any(String),
  });
  expect(deleted[0].problem).toMatch(/large-1\.json, line \d+/);
  expect((await read(server, 'large-0')).message).toMatch(/large-0\.json, line \d+/);
});
