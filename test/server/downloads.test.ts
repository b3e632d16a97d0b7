import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { expect, onTestFinished, test } from 'vitest';
import { runCli, startServer, tempFolder } from '../support/server.ts';
import { copernicusBytes, startTileServer } from '../support/tile-server.ts';
import { coverage, fileOf, GPX, SITE, studyOf } from './made-up.ts';

const TILE_M = 321;

/** Serves level tiles. It holds back the one named `held` until `release()`, or answers only `status`. */
async function tileServer({ held, status } = {}) {
  const gate = new AbortController();
  const { url, requests, close } = await startTileServer(async ({ name, corner }) => {
    if (name === held && !gate.signal.aborted) await once(gate.signal, 'abort');
    return status ?? copernicusBytes(corner, () => TILE_M);
  });
  onTestFinished(close);
  const env = { RLOS_OFFLINE: '0', RLOS_TILE_URL: url, RLOS_CACHE_DIR: tempFolder() };
  return { asked: requests, url, env, release: () => gate.abort() };
}

async function serverOn(tiles, args = []) {
  const server = await startServer({ env: tiles.env, args });
  onTestFinished(() => server.stop());
  return server;
}

/** All that the page does without running an analysis to its end. */
async function browse(server, study = studyOf()) {
  for (const path of ['/relief/10/567/335.png', '/height?lat=52.5&lon=19.5', '/basemap/countries']) {
    expect((await server.request('GET', path)).status).toBe(200);
  }
  expect((await server.json('POST', '/import?name=a.gpx', Buffer.from(GPX))).status).toBe(200);
  expect((await server.run({ study, analysis: 'reach', preview: true })).at(-1).final).toBe(true);
}

test('a run gives a first result at once, a better one as tiles arrive, and the final one', async () => {
  const tiles = await tileServer({ held: 'N52E020' });
  const server = await serverOn(tiles);
  await browse(server);
  expect(tiles.asked).toEqual([]);

  const study = studyOf([coverage({ radiusKm: 20 })], { lon: 19.9 });
  const { body } = await server.request('POST', '/run', { study, analysis: 'reach' });
  const results = [];
  for await (const line of createInterface(Readable.fromWeb(body))) {
    const { result, final } = JSON.parse(line);
    if (result) results.push({ final, coarse: result.terrain.coarse, onTile: result.details.groundM === TILE_M });
    if (results.length === 2) tiles.release();
  }
  expect(results).toEqual([
    { final: false, coarse: true, onTile: false },
    { final: false, coarse: true, onTile: true },
    { final: true, coarse: false, onTile: true },
  ]);

  const policy = (await server.request('GET', '/settings')).headers.get('content-security-policy');
  const { onlineStyleUrl } = (await server.json('GET', '/settings')).body;
  expect(new Set(policy.match(/https?:[^ ;]+/g))).toEqual(new Set([new URL(onlineStyleUrl).origin]));
});

test('a tile server that answers 503 is retried, the result says so, and the server goes on', async () => {
  const tiles = await tileServer({ status: 503 });
  const server = await serverOn(tiles);
  const { result, final } = (await server.run({ study: studyOf(), analysis: 'reach' })).at(-1);
  expect([final, result.terrain.coarse]).toEqual([true, true]);
  expect(result.warnings.join()).toMatch(/N52E019.*503/);
  expect(tiles.asked.length).toBeGreaterThan(1);
  expect((await server.json('GET', '/settings')).status).toBe(200);
  const fetched = await runCli(['terrain', 'fetch', '52.5,19.5', '--radius', '5'], { env: tiles.env });
  expect(fetched).toMatchObject({ code: 1, stderr: expect.stringMatching(/N52E019.*503/) });
});

test('with --offline nothing is asked of the tile server, by the server or by a command', async () => {
  const tiles = await tileServer();
  const server = await serverOn(tiles, ['--offline']);
  await browse(server);
  const body = { study: studyOf(), analysis: 'reach' };
  expect((await server.run(body)).filter(({ result }) => result)).toMatchObject([{ final: true }]);
  expect((await server.json('POST', '/explain', { ...body, places: [{ lat: 52.6, lon: 19.6 }] })).status).toBe(200);
  expect((await server.request('POST', '/export', { ...body, format: 'html' })).status).toBe(200);
  expect((await server.json('POST', '/tools/highest-ground', { ...SITE, radiusKm: 5 })).status).toBe(200);
  for (const words of [
    ['height', '52.5,19.5'],
    ['run', fileOf(studyOf())],
  ]) {
    expect((await runCli([...words, '--offline'], { env: tiles.env })).code).toBe(0);
  }
  expect(tiles.asked).toEqual([]);
});

test('neither a study nor a file can make the server fetch a URL or read a path', async () => {
  const [tiles, bait] = [await tileServer(), await tileServer()];
  bait.url += '/N00E000';
  const server = await serverOn(tiles);
  const secret = fileOf('not-for-clients', 'private.txt');
  const settings = { tileUrl: bait.url, demPaths: [secret], $schema: bait.url };
  const events = await server.run({ ...settings, study: { ...studyOf(), ...settings }, analysis: 'reach' });
  expect(events.at(-1).result.details.groundM).toBe(TILE_M);

  const kml = `<!DOCTYPE kml [<!ENTITY file SYSTEM "file://${secret}"><!ENTITY web SYSTEM "${bait.url}">]>
    <kml xmlns="http://www.opengis.net/kml/2.2"><Document><NetworkLink><Link><href>${bait.url}</href></Link></NetworkLink>
    <Placemark><name>&file;&web;</name><Point><coordinates>19,52</coordinates></Point></Placemark></Document></kml>`;
  const vrt = `<VRTDataset><VRTRasterBand><SimpleSource><SourceFilename>${bait.url}/a.tif</SourceFilename>
    </SimpleSource></VRTRasterBand></VRTDataset>`;
  const imported = await server.json('POST', `/import?name=${encodeURIComponent(secret)}`, Buffer.from(kml));
  expect(JSON.stringify(imported)).not.toContain('not-for-clients');
  expect((await server.json('POST', '/terrain/files?name=a.vrt', Buffer.from(vrt))).status).toBe(400);
  expect(bait.asked).toEqual([]);
});

test('terrain fetch prepares an area for use offline, list shows it and clear removes it', async () => {
  const { env } = await tileServer();
  const stdoutOf = async (...words) => (await runCli(words, { env })).stdout;
  expect(await stdoutOf('terrain', 'fetch', '--bounds', '50.2,19.2,50.8,20.8')).toMatch(/2 tiles .* 2 of them new/);
  expect(await stdoutOf('terrain', 'fetch', '--study', fileOf(studyOf()))).toMatch(/^.*\[reach\]: .*\n$/);
  expect(JSON.parse(await stdoutOf('height', '50.5,20.5', '--json', '--offline')).heightM).toBe(TILE_M);
  expect((await stdoutOf('terrain', 'list')).match(/N\d+E\d+/g)).toEqual(['N50E019', 'N50E020', 'N52E019']);
  expect(await stdoutOf('terrain', 'clear')).toMatch(/^Removed 3 tiles/);
  expect(await stdoutOf('terrain', 'list')).toMatch(/has 0 tiles/);
});
