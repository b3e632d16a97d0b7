import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Validator } from '@seriousme/openapi-schema-validator';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { unzipSync } from 'fflate';
import { PNG } from 'pngjs';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { course, destination } from '../../common/geo.ts';
import { readExamples } from '../../server/examples.ts';
import { replies } from '../../server/http/replies.ts';
import { SERVER_LIMITS } from '../../server/limits.ts';
import { posixTest } from '../support/needs.ts';
import { ROOT, runCli, startServer } from '../support/server.ts';
import { hgtBytes } from '../support/terrain.ts';
import { coverage, GPX, lowestVisibleM, PLAIN_M, plainTiles, SITE, studyOf, ZONE } from './made-up.ts';

let server: Awaited<ReturnType<typeof startServer>>;
beforeAll(async () => {
  server = await startServer({ dem: plainTiles(), args: ['--workers', '2'] });
});
afterAll(async () => expect((await server.stop()).stderr).toBe(''));

/** A reply that has the shape which the OpenAPI document gives it. */
const reply = async (schema, ...request) => replies[schema].parse((await server.json(...request)).body);

async function rasterAt({ key, rasters: [{ id, bounds, width, height }] }, { lat, lon }) {
  const values = new Float32Array(await (await server.request('GET', `/results/${key}/rasters/${id}`)).arrayBuffer());
  expect(values).toHaveLength(width * height);
  const row = Math.floor(((bounds.north - lat) / (bounds.north - bounds.south)) * height);
  return values[row * width + Math.floor(((lon - bounds.west) / (bounds.east - bounds.west)) * width)];
}

describe('running an analysis', () => {
  test('streams progress and then one final result, whose raster comes in binary', async () => {
    const events = await server.run({ study: studyOf(), analysis: 'reach' });
    for (const event of events) replies.runEvent.parse(event);
    expect(events.map(({ type }) => type).join(' ')).toMatch(/^(progress )+result$/);
    expect(events.at(-1)).toMatchObject({ final: true, result: { preview: false } });
    const valueM = await rasterAt(events.at(-1).result, destination(SITE, 30, 25));
    expect(Math.abs(valueM - lowestVisibleM(10, 25))).toBeLessThan(1);
    expect((await server.json('GET', '/results/forgotten/rasters/any')).status).toBe(404);
  });

  test('ends in an error with the path of the field at fault', async () => {
    const events = await server.run({
      study: studyOf(undefined, { heightM: undefined, altitudeM: 20 }),
      analysis: 'reach',
    });
    expect(events.at(-1)).toMatchObject({ type: 'error', path: ['stations', 0, 'altitudeM'] });
  });

  test('gives twenty clients at once each its own right answer', async () => {
    const mastsM = Array.from({ length: 20 }, (_, i) => 2 + i);
    const place = destination(SITE, 200, 28);
    await Promise.all(
      mastsM.map(async (heightM) => {
        const body = { study: studyOf(undefined, { heightM }), analysis: 'reach' };
        const { result } = (await server.run(body)).at(-1);
        expect(result.details.antennaM).toBe(PLAIN_M + heightM);
        expect(Math.abs((await rasterAt(result, place)) - lowestVisibleM(heightM, 28))).toBeLessThan(0.7);
        const [{ record }] = await reply('explanations', 'POST', '/explain', { ...body, places: [place] });
        expect(record.minAltitudeM).toBeCloseTo(lowestVisibleM(heightM, 28), 0);
      }),
    );
  });

  test('a preview does not wait for long jobs, and closing their requests cancels them', async () => {
    const long = {
      study: studyOf([{ ...ZONE, radiusKm: 400, resolutionM: 100, timePercent: 0.001 }]),
      analysis: 'coord',
    };
    const leave = new AbortController();
    let ended = 0;
    for (let i = 0; i < SERVER_LIMITS.runningJobs + 20; i++) {
      const response = await server.request('POST', '/run', long, { signal: leave.signal });
      response.text().then(
        () => ended++,
        () => {},
      );
    }
    const preview = await server.run({ study: studyOf(), analysis: 'reach', preview: true });
    expect([preview, ended]).toMatchObject([[{ final: true, result: { preview: true } }], 0]);
    leave.abort();
    // Uncancelled, they would hold the queue for longer than a test may take.
    expect((await server.run({ study: studyOf(), analysis: 'reach' })).at(-1).final).toBe(true);
  });
});

describe('files', () => {
  const download = async (body) => {
    const response = await server.request('POST', '/export', body);
    const name = decodeURIComponent(response.headers.get('x-file-name'));
    return { name, type: response.headers.get('content-type'), bytes: Buffer.from(await response.arrayBuffer()) };
  };

  test.each([
    ['geojson', /^\{"type":"FeatureCollection"/],
    ['kml', /^<\?xml/],
    ['kmz', /^PK/],
    ['shp', /^PK/],
    ['geotiff', /^(II|MM|PK)/],
    ['html', /^<!doctype html>/i],
    ['docx', /^PK/],
  ])('a zone is exported as %s, under a name that survives the headers', async (format, start) => {
    const id = 'Łódź "1"\r\nX: y';
    const { name, bytes } = await download({ study: studyOf([{ ...ZONE, id }]), analysis: id, format });
    expect(bytes.toString('latin1', 0, 40)).toMatch(start);
    expect(name).toMatch(/^Łódź[^"\r\n]*\.\w+$/);
  });

  test("a study's stations are exported, and import again", async () => {
    const { name, bytes } = await download({ study: studyOf(), format: 'shp' });
    expect(Object.keys(unzipSync(bytes)).join()).toMatch(/\.shp/);
    const { body } = await server.json('POST', `/import?name=${encodeURIComponent(name)}`, bytes);
    expect(body.stations).toMatchObject(studyOf().stations);
  });

  test('an import takes options, notes fixes underground, and names a file that it cannot read', async () => {
    const options = encodeURIComponent(JSON.stringify({ type: 'm2114-s2-air' }));
    const { body } = await server.json('POST', `/import?name=a.gpx&options=${options}`, Buffer.from(GPX));
    expect(body.tracks).toMatchObject([{ type: 'm2114-s2-air' }]);
    expect(body.notes.join()).toMatch(/1 fix underground/);
    const refused = await server.json('POST', '/import?name=junk.bin', new Uint8Array([0, 1, 2, 250]));
    expect([refused.status, refused.body.message]).toEqual([400, expect.stringContaining('junk.bin')]);
  });
});

describe('terrain', () => {
  test('a relief tile decodes to the height of the ground', async () => {
    // Zoom 10 at 52.5 N, 19.5 E.
    const png = PNG.sync.read(Buffer.from(await (await server.request('GET', '/relief/10/567/335.png')).arrayBuffer()));
    const heightAt = (i) => 256 * png.data[4 * i] + png.data[4 * i + 1] + png.data[4 * i + 2] / 256 - 32768;
    expect([png.width, png.height, heightAt(0), heightAt(65_535)]).toEqual([256, 256, PLAIN_M, PLAIN_M]);
    for (const path of ['2/4/0', '40/0/0', '1/0.5/0']) {
      expect((await server.json('GET', `/relief/${path}.png`)).status).toBe(400);
    }
  });

  test('an added file is used at once and after a restart, and a bad one is not kept', async () => {
    const first = await startServer();
    onTestFinished(() => first.stop());
    const hill = { lat: 10.25, lon: 20.5 };
    const tile = hgtBytes(
      { south: 10, west: 20 },
      (lat, lon) => (course(hill, { lat, lon }).distanceKm < 0.1 ? 777 : 5),
      121,
    );
    expect((await first.json('POST', '/terrain/files?name=N10E020.hgt', tile.subarray(9))).status).toBe(400);
    expect(readdirSync(join(first.dataDir, 'elevation'))).toEqual([]);
    const added = replies.addedTerrain.parse((await first.json('POST', '/terrain/files?name=N10E020.hgt', tile)).body);
    expect(added.sources).toMatchObject([{ bounds: [{ south: 10, north: 11, west: 20, east: 21 }] }]);
    const top = await first.json('POST', '/tools/highest-ground', { lat: 10.27, lon: 20.52, radiusKm: 5 });
    expect(replies.highestGround.parse(top.body)).toMatchObject({ lat: expect.closeTo(hill.lat, 5), groundM: 777 });
    await first.stop();

    const second = await startServer({ dataDir: first.dataDir });
    onTestFinished(() => second.stop());
    const { body } = await second.json('GET', '/height?lat=10.25&lon=20.5');
    expect(replies.height.parse(body)).toMatchObject({ ...hill, heightM: expect.closeTo(777, 3) });
    const inView = async (box) => replies.sources.parse((await second.json('GET', `/terrain/sources?${box}`)).body);
    expect((await inView('south=10&north=10.5&west=20&east=20.5'))[0].name).toBe('N10E020.hgt');
    expect((await inView('south=30&north=31&west=20&east=21')).map(({ name }) => name)).not.toContain('N10E020.hgt');
  });

  test('a grid with no .prj asks for its code, and can then be ordered, withdrawn, restored and erased', async () => {
    const grid = readFileSync(join(ROOT, 'test/fixtures/user-files/grid-without-prj.asc'));
    const add = (more) => server.json('POST', `/terrain/files?name=grid.asc${more}`, grid);
    const source = async () => (await server.json('GET', '/height?lat=52.194895&lon=-1.705531')).body.source;
    const files = async (...words) => replies.terrainFiles.parse((await server.json(...words)).body);
    expect(await add('')).toMatchObject({ status: 400, body: { path: ['crs'] } });
    const { id } = (await add('&crs=EPSG:27700')).body;
    expect(await source()).toBe('grid.asc');
    expect(await files('PUT', '/terrain/order', { order: ['standard', id] })).toMatchObject({ ownOrder: true });
    expect((await server.json('PUT', '/terrain/order', { order: ['nothing'] })).status).toBe(400);
    expect((await server.json('DELETE', `/terrain/files/${id}?erase=true`)).status).toBe(400);
    expect(await files('DELETE', `/terrain/files/${id}`)).toMatchObject({ files: [], withdrawn: [{ id }] });
    expect(await source()).toMatch(/ETOPO5/);
    expect(await files('POST', `/terrain/files/${id}/restore`)).toMatchObject({ files: [{ id, crs: 'EPSG:27700' }] });

    const cli = (...words) => runCli([...words, '--data', server.dataDir]);
    expect(JSON.parse((await cli('height', '52.194895,-1.705531', '--json')).stdout).heightM).toBeCloseTo(83, 1);
    await cli('terrain', 'withdraw', 'grid.asc');
    expect(await source()).toMatch(/ETOPO5/);
    expect(await files('DELETE', `/terrain/files/${id}?erase=true`)).toMatchObject({ files: [], withdrawn: [] });
    expect((await server.json('POST', `/terrain/files/${id}/restore`)).status).toBe(404);
  });

  test('the mast needed to see the plain 20 km away is the height of its horizon', async () => {
    const target = { ...destination(SITE, 90, 20), heightM: 0 };
    const { heightM } = await reply('mastHeight', 'POST', '/tools/mast-height', {
      study: studyOf(),
      station: 'base',
      target,
    });
    // Near the ground the reference atmosphere bends rays as a k-factor between 4/3 and 3/2 does.
    const mastM = (kFactor) => 20_000 ** 2 / (2 * kFactor * 6_371_000);
    expect(heightM).toBeGreaterThan(mastM(3 / 2));
    expect(heightM).toBeLessThan(mastM(4 / 3));
  });

  test('the base map and place names need no network', async () => {
    for (const layer of ['land', 'borders', 'countries', 'places']) {
      expect((await reply('features', 'GET', `/basemap/${layer}?detail=light`)).features.length).toBeGreaterThan(100);
    }
    expect((await reply('places', 'GET', '/places?q=krakow'))[0]).toMatchObject({ name: 'Kraków', country: 'Poland' });
    expect((await server.json('GET', '/basemap/constructor')).status).toBe(400);
  });
});

describe('the documents', () => {
  test('the OpenAPI document is valid, and the server has every path in it', async () => {
    const document = await reply('document', 'GET', '/openapi.json');
    const validator = new Validator();
    expect(await validator.validate(structuredClone(document))).toEqual({ valid: true });
    for (const [path, operations] of Object.entries(document.paths)) {
      for (const method of Object.keys(operations)) {
        const { body } = await server.json(method.toUpperCase(), path.replace(/\{\w+\}/g, 'x'));
        expect(body?.message ?? '').not.toContain('/api/v1');
      }
    }
    await reply('settings', 'GET', '/settings');
    await reply('studyList', 'GET', '/studies');
    await reply('storedStudy', 'POST', '/studies', {});
  });

  test("the study's JSON Schema accepts the examples and refuses a latitude of 95", async () => {
    const accepts = new Ajv2020({ strict: false }).compile(await reply('document', 'GET', '/study.schema.json'));
    for (const study of [studyOf([coverage(), ZONE]), ...(await readExamples()).values()])
      expect(accepts(study)).toBe(true);
    expect(accepts(studyOf(undefined, { lat: 95 }))).toBe(false);
  });
});

test('a run and an explanation warn of a misspelt field in the study that they are sent', async () => {
  const request = { study: studyOf([coverage({ radiusKm: 2 })], { powerDb: 30 }), analysis: 'reach' };
  const [explained] = await reply('explanations', 'POST', '/explain', { ...request, places: [SITE] });
  for (const { notes, warnings } of [(await server.run(request)).at(-1), explained]) {
    expect(notes.at(-1).code).toBe('study.misspelt-field');
    expect(warnings.at(-1)).toMatch(/stations\[0\]\.powerDb\b.*powerDbm/);
  }
});

posixTest('a server that is stopped in the middle of its work prints nothing', async () => {
  const own = await startServer({ dem: plainTiles() });
  const request = { study: studyOf([{ ...ZONE, radiusKm: 300, resolutionM: 100 }]), analysis: 'coord' };
  const exporting = own.request('POST', '/export', { ...request, format: 'csv' }).catch(() => 'cut off');
  const events = (await own.request('POST', '/run', request)).body.getReader();
  await events.read();
  expect(await own.stop()).toMatchObject({ code: 0, stderr: '' });
  expect(await exporting).toBe('cut off');
});
