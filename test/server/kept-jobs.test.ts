import { once } from 'node:events';
import { readdirSync, rmSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { runCli, tempFolder } from '../support/server.ts';
import { writeTiles } from '../support/terrain.ts';
import { copernicusBytes, startTileServer } from '../support/tile-server.ts';
import { coverage, PLAIN_M, plainTiles, studyOf } from './made-up.ts';
import { create, edit, ownServer, register, set } from './stored.ts';

const submit = async (server, { id, revision }, patch) =>
  (await server.json('POST', '/jobs', { saved: { id, revision, patch }, analysis: 'reach' })).body;

async function ended(server, job) {
  const [state] = (await server.json('GET', `/jobs?ids=${job.id}&waitMs=60000`)).body;
  return state;
}

const resultOf = async (server, job) =>
  (await server.json('GET', `/results/${(await ended(server, job)).result}`)).body;
const keptIn = ({ dataDir }) => readdirSync(join(dataDir, 'results')).map((name) => join(dataDir, 'results', name));

/** The horizon of a mast on a 4/3 Earth, and that of the aircraft 10 m above the plain. */
const reachKm = (mastM) => 4.12 * (Math.sqrt(mastM) + Math.sqrt(10));
const drawnKm = ({ features }) => {
  const { geometry } = features.find(({ properties }) => properties.layer === 'rlos');
  const lats = geometry.coordinates.flat(3).filter((_, i) => i % 2);
  return ((Math.max(...lats) - Math.min(...lats)) / 2) * 111.3;
};

async function restarted(server, options) {
  await server.stop();
  return ownServer({ dataDir: server.dataDir, ...options });
}

test('a run names a revision, with or without an unsaved edit, and gives what the whole study does', async () => {
  const server = await ownServer({ dem: plainTiles() });
  const stored = await create(server);
  await edit(server, stored, set('/stations/0/heightM', 2));
  const { id, revision } = stored;
  const run = async (body) => (await server.run({ ...body, analysis: 'reach' })).at(-1).result;

  const named = await run({ saved: { id, revision } });
  expect(named.features).toEqual((await run({ study: stored.study })).features);
  expect((await resultOf(server, await submit(server, stored))).features).toEqual(named.features);
  expect(drawnKm(named)).toBeCloseTo(reachKm(10), 0);
  expect(drawnKm(await run({ saved: { id } }))).toBeCloseTo(reachKm(2), 0);
  expect(drawnKm(await run({ saved: { id, patch: set('/stations/0/heightM', 5) } }))).toBeCloseTo(reachKm(5), 0);
});

test('a result outlasts a restart and any edit that it does not read, with its raster', async () => {
  const dem = plainTiles();
  const first = await ownServer({ dem });
  const stored = await create(first);
  const result = await resultOf(first, await submit(first, stored));
  const raster = async (on) =>
    Buffer.from(
      await (await on.request('GET', `/results/${result.key}/rasters/${result.rasters[0].id}`)).arrayBuffer(),
    );
  const values = await raster(first);
  expect(values).toHaveLength(4 * result.rasters[0].width * result.rasters[0].height);

  const second = await restarted(first, { dem });
  const job = await submit(second, stored, [...set('/name', 'Other'), ...set('/stations/-', register(1)[0])]);
  expect(job).toMatchObject({ state: 'done', result: result.key });
  expect(await resultOf(second, job)).toEqual(result);
  expect((await raster(second)).equals(values)).toBe(true);
  for (const patch of [set('/stations/0/heightM', 5), set('/climate', { deltaN: 60 })])
    expect((await submit(second, stored, patch)).state).not.toBe('done');
});

test('a result is computed again on other terrain, or when its file is damaged or gone', async () => {
  let server = await ownServer({ dem: plainTiles() });
  const stored = await create(server);
  const groundM = async () => (await resultOf(server, await submit(server, stored))).details.groundM;
  expect(await groundM()).toBe(PLAIN_M);

  const dem = writeTiles([{ south: 52, west: 19 }], () => 90, { side: 121 });
  server = await restarted(server, { dem });
  expect(await groundM()).toBe(90);
  server = await restarted(server, { dem });
  for (const path of keptIn(server)) truncateSync(path, 200);
  expect(await groundM()).toBe(90);
  rmSync(join(server.dataDir, 'results'), { recursive: true });
  expect(await groundM()).toBe(90);
});

test('the results on disk stay within their bound, and the latest is kept', async () => {
  const options = { dem: plainTiles(), args: ['--result-cache', '1'] };
  const first = await ownServer(options);
  const stored = await create(first, studyOf([coverage({ resolutionM: 60 })]));
  const edits = Array.from({ length: 8 }, (_, i) => set('/stations/0/heightM', 2 + i));
  for (const patch of edits) await ended(first, await submit(first, stored, patch));
  const second = await restarted(first, options);
  expect(keptIn(second).reduce((sum, path) => sum + statSync(path).size, 0)).toBeLessThanOrEqual(2 ** 20);
  expect((await submit(second, stored, edits.at(-1))).state).toBe('done');
  expect((await submit(second, stored, edits[0])).state).not.toBe('done');
});

test('a job goes on with no client, is joined by the same request, and can be cancelled', async () => {
  const gate = new AbortController();
  const tiles = await startTileServer(async ({ corner }) => {
    if (!gate.signal.aborted) await once(gate.signal, 'abort');
    return copernicusBytes(corner, () => 321);
  });
  onTestFinished(tiles.close);
  const env = { RLOS_OFFLINE: '0', RLOS_TILE_URL: tiles.url, RLOS_CACHE_DIR: tempFolder() };
  const first = await ownServer({ env });
  const stored = await create(first);
  const [job, other] = [await submit(first, stored), await submit(first, stored, set('/stations/0/heightM', 5))];
  expect((await submit(first, stored)).id).toBe(job.id);
  expect((await first.json('GET', '/jobs')).body.map(({ id }) => id)).toEqual([job.id, other.id]);
  await first.json('DELETE', `/jobs/${other.id}`);
  expect((await ended(first, other)).state).toBe('cancelled');
  gate.abort();
  expect((await resultOf(first, job)).details.groundM).toBe(321);

  // It rests on the downloaded tile, and stands only for as long as that does.
  const second = await restarted(first, { env });
  expect((await submit(second, stored)).state).toBe('done');
  await runCli(['terrain', 'clear'], { env });
  expect((await submit(second, stored)).state).not.toBe('done');
});

test('a job that fails names the entry at fault by its id', async () => {
  const server = await ownServer();
  const study = studyOf(undefined, { type: 'no-such-type' });
  const stored = await create(server, { ...study, stations: [...register(3), ...study.stations] });
  expect(await ended(server, await submit(server, stored))).toMatchObject({
    state: 'failed',
    error: { message: expect.stringContaining('no-such-type'), path: ['stations', 'base', 'type'] },
  });
});
