import { booleanPointInPolygon, destination, distance } from '@turf/turf';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { fileOf } from '../server/made-up.ts';
import { describeWith } from '../support/needs.ts';
import { jsonLines, runCli, tempFolder } from '../support/server.ts';
import { copernicusBytes, startTileServer } from '../support/tile-server.ts';
import { browserRig, eventually } from './support.ts';

/** In the Sahara, so that every tile within reach is land. */
const SITE = { lat: 23.5, lon: 10.5 };
const CREST_LON = 11.25;
const [NORTH, EAST, SOUTH, WEST] = [0, 90, 180, 270];
/** The zone is painted up to a few cells wide of the true edge. */
const MARGIN_KM = 2;

/** A plain at 600 m, with a ridge 1,500 m high from north to south that the built-in relief does not have. */
const heightM = (_lat, lon) => 600 + 1500 * Math.max(0, 1 - Math.abs(lon - CREST_LON) / 0.1);

/** The farthest ground of `zone` on a bearing, to a quarter of a kilometre. */
function reachKm(zone, from, bearing) {
  let km = 500;
  while (km > 0 && !booleanPointInPolygon(destination(from, km, bearing), zone)) km -= 0.25;
  return km;
}

describeWith(['chromium'], 'a zone of full reach', () => {
  const world = {};
  beforeAll(async () => {
    world.tiles = await startTileServer(({ corner }) => copernicusBytes(corner, heightM));
    world.env = { RLOS_OFFLINE: '0', RLOS_TILE_URL: world.tiles.url, RLOS_CACHE_DIR: tempFolder() };
  });
  afterAll(() => world.tiles?.close());
  const rig = browserRig(() => ({ env: world.env }));

  test('of a GDT placed on the page rests on downloaded terrain, and ends where explain says', async () => {
    const { tiles, env } = world;
    const user = await rig.open({}, { ...SITE, zoom: 9 });
    expect(tiles.requests).toEqual([]);
    await user.button('Place a GDT').click();
    await user.clickAt(SITE);
    await user.done('gdt-1-coverage');
    await user.done('gdt-1-zone');
    await eventually(() => user.page.locator('.map-status').innerText()).toBe('');

    const study = await user.saved();
    expect(study.analyses.find(({ kind }) => kind === 'zone')).not.toHaveProperty('radiusKm');
    await user.openAnalysis('gdt-1-zone');
    const { rlos, features } = await user.exportGeoJson();
    expect(rlos.terrain).toMatchObject({ coarse: false, gaps: [], sources: [{ id: 'glo-90', share: 1 }] });
    expect(rlos.notes.filter(({ severity }) => severity === 'unfit')).toEqual([]);

    // Each tile was asked for once, though two analyses and an export read it, and each is in the cache.
    const asked = tiles.requests.map((request) => request.split(' ')[1]).sort();
    expect(asked).toEqual(expect.arrayContaining(['N23E010', 'N25E010', 'N21E010', 'N23E008', 'N23E011']));
    const offline = { env: { ...env, RLOS_OFFLINE: '1' } };
    expect((await runCli(['terrain', 'list'], offline)).stdout.match(/N\d+E\d+/g).sort()).toEqual(asked);

    const zone = features.find(({ properties }) => properties.layer === 'zone');
    const site = [study.stations[0].lon, study.stations[0].lat];
    const edges = [NORTH, EAST, SOUTH, WEST].map((bearing) => ({ bearing, km: reachKm(zone, site, bearing) }));
    // The ridge's face is in plain sight and its far side in deep shadow, so eastwards the zone ends at the crest.
    expect(Math.abs(edges[1].km - distance(site, [CREST_LON, site[1]]))).toBeLessThan(MARGIN_KM);

    // `explain` works out each place on its own profile, in another process that has only the cache.
    const places = edges.flatMap(({ bearing, km }) =>
      [km - MARGIN_KM, km + MARGIN_KM].map((each) => {
        const [lon, lat] = destination(site, each, bearing).geometry.coordinates;
        return `${lat.toFixed(5)},${lon.toFixed(5)}`;
      }),
    );
    const { stdout, stderr } = await runCli(['explain', fileOf(study), 'gdt-1-zone', ...places, '--json'], offline);
    const exceeded = jsonLines(stdout).map(({ inrDb, criterionDb }) => inrDb > criterionDb);
    expect(exceeded, stderr).toEqual(edges.flatMap(() => [true, false]));
  });
});
