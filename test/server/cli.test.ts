import { once } from 'node:events';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { destination } from '../../common/geo.ts';
import { buildProgram } from '../../server/commands/program.ts';
import { posixTest } from '../support/needs.ts';
import { jsonLines, ROOT, runCli, spawnCli, startServer, tempFolder } from '../support/server.ts';
import { writeTiles } from '../support/terrain.ts';
import { coverage, EMPTY, fileOf, GPX, lowestVisibleM, plainTiles, SITE, studyOf, ZONE } from './made-up.ts';

const dem = ['--dem', plainTiles()];
const studyFile = fileOf(studyOf([coverage(), ZONE]));
const readJson = (...parts) => JSON.parse(readFileSync(join(...parts), 'utf8'));

test('the help of every command has an example of it', async () => {
  const all = (command) => [command, ...command.commands.flatMap(all)];
  for (const command of all(buildProgram())) {
    let help = '';
    command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
    expect(help).toMatch(new RegExp(`Examples?:\\n[^]*\\b${command.name()}\\b`));
  }
  expect(await runCli(['run', '--help'])).toMatchObject({ code: 0, stdout: expect.stringContaining('--dem') });
});

test.each([
  [['hieght', '1,2'], /"hieght" is not a command/],
  [['height', '--jsn'], /unknown option '--jsn'/],
  [['height', '95,20'], /point 1: .*swapped/],
  [['height', '1,2', '--dem', 'absent.tif'], /absent\.tif/],
  [['serve', '--port', '0', '--dem', 'absent.tif'], /absent\.tif/],
  [['run', 'absent.json'], /absent\.json: there is no such file/],
  [['run', studyFile, '--only', 'raech'], /no analysis "raech"\. It has "reach", "coord"/],
  [['run', studyFile, '--format', 'dxf'], /"dxf" is not one of geojson/],
  [['run', studyFile, '--out', studyFile], /cannot be made a folder/],
  [['run', studyFile, '--workers', '0'], /whole number from 1/],
  [['run', fileOf(studyOf(undefined, { lat: 95 }))], /study\.json, stations\[0\]\.lat: 95/],
  [['loss', 'p999'], /Use p452 or p528/],
  [['terrain', 'fetch', '52,19'], /offline/],
])('%j is bad input: exit code 2, and a message with no stack', async (words, message) => {
  const { code, stdout, stderr } = await runCli(words, { cwd: tempFolder() });
  expect({ code, stdout, stderr }).toEqual({ code: 2, stdout: '', stderr: expect.stringMatching(message) });
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('a port in use is named', async () => {
  const server = await startServer();
  onTestFinished(() => server.stop());
  expect((await runCli(['--port', String(server.port)])).stderr).toContain(`Port ${server.port} is in use`);
  expect(await server.stop()).toMatchObject({ code: 0, stderr: '' });
});

describe('height', () => {
  const corner = [{ south: -14, west: -173 }];
  const slope = (lat, lon) => 1200 * (lat + 14) + 120 * (lon + 173);
  const dems = [writeTiles(corner, slope, { side: 121 }), writeTiles(corner, () => 1, { side: 121 })];
  const words = ['height', '--json', '--dem', dems[0], '--dem', dems[1]];
  const expected = [
    { lat: -13.6012, lon: -172.5034 },
    { lat: -13.5, lon: -172.6 },
  ].map((place) => ({ ...place, heightM: expect.closeTo(slope(place.lat, place.lon), 2), source: 'S14W173.hgt' }));

  test('takes southern and western points as typed, and the first --dem wins', async () => {
    const { stdout } = await runCli([...words, '-13.6012,-172.5034', '-13.5,', '-172.6']);
    expect(jsonLines(stdout)).toEqual(expected);
  });

  test('reads points from standard input, however it was saved, and names a bad line', async () => {
    const input = Buffer.from('\ufeff# sites\r\n-13.6012, -172.5034\r\n\r\n13°30′S 172°36′W\r\n', 'utf16le');
    expect(jsonLines((await runCli(words, { input })).stdout)).toEqual(expected);
    const bad = await runCli(words, { input: '1,2\n\nnorth\n' });
    expect(bad).toMatchObject({ code: 2, stderr: expect.stringContaining('standard input, line 3: "north"') });
  });

  test('says when it has only the coarse relief', async () => {
    expect((await runCli(['height', '49.2,20.1'])).stderr).toMatch(/Warning: Only the coarse relief/);
  });

  test('ends quietly when its reader has had enough', async () => {
    const { child, ended } = spawnCli(words);
    child.stdin.end('-13.5,-172.5\n'.repeat(20_000));
    await once(child.stdout, 'data');
    child.stdout.destroy();
    expect(await ended).toMatchObject({ code: 0, stderr: '' });
  });
});

describe('run', () => {
  test('prints with --only and one worker the very bytes that it writes with --out and three', async () => {
    const out = join(tempFolder(), 'new/folder');
    const written = await runCli(['run', studyFile, ...dem, '--out', out, '--format', 'kml', '--workers', '3']);
    expect(written.code).toBe(0);
    expect(readdirSync(out).sort()).toEqual(['coord.geojson', 'coord.kml', 'reach.geojson', 'reach.kml']);
    const { stdout, stderr } = await runCli([...dem, 'run', studyFile, '--only', 'coord'], {
      env: { RLOS_WORKERS: '1' },
    });
    expect(stdout).toBe(readFileSync(join(out, 'coord.geojson'), 'utf8'));
    expect(JSON.parse(stdout).features.map(({ properties }) => properties.layer)).toContain('outline');
    expect(stderr).toMatch(/^Warning: .*10 km/m);
    expect(stderr).not.toContain('\r');
  });

  test('gives each analysis a file of its own inside --out, whatever its id', async () => {
    const ids = ['../up', 'a/b', 'a:b', 'Zone', 'zone', 'CON', '..', 'ż'.repeat(200)];
    const out = join(tempFolder(), 'out');
    const study = fileOf(studyOf(ids.map((id) => coverage({ id, radiusKm: 2 }))));
    expect((await runCli(['run', study, ...dem, '--out', out])).code).toBe(0);
    const names = readdirSync(out);
    expect(names.map((name) => readJson(out, name).rlos.analysis).sort()).toEqual(ids.sort());
    expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(ids.length);
    expect(readdirSync(dirname(out))).toEqual(['out']);
  });

  test('writes the other analyses when one fails, and exits with 2', async () => {
    const study = studyOf([coverage({ id: 'bad', source: 'buried' }), coverage()]);
    study.stations.push({ id: 'buried', type: 'm2114-s1-ground', ...SITE, altitudeM: 20 });
    const out = tempFolder();
    const { code, stderr } = await runCli(['run', fileOf(study), ...dem, '--out', out]);
    expect([code, stderr, readdirSync(out)]).toEqual([
      2,
      expect.stringMatching(/Error: .*\[bad\]: /),
      ['reach.geojson'],
    ]);
  });

  posixTest('shows a bar on a terminal, and Ctrl-C stops it with nothing written', async () => {
    const out = tempFolder();
    const long = fileOf(studyOf([{ ...ZONE, radiusKm: 400, resolutionM: 100, timePercent: 0.001 }]));
    const terminal = ['--import', 'data:text/javascript,process.stderr.isTTY=true'];
    const { child, output, ended } = spawnCli(['run', long, '--out', out], {
      env: { NODE_OPTIONS: terminal.join(' ') },
    });
    onTestFinished(() => child.kill('SIGKILL'));
    await vi.waitUntil(() => /\r.*░+ +\d+ % .*base: /.test(output.stderr), 120_000);
    child.kill('SIGINT');
    expect((await ended).signal).toBe('SIGINT');
    expect(readdirSync(out)).toEqual([]);
  });
});

describe('explain and loss', () => {
  test('a coverage gives the lowest visible altitude, in the order of the points', async () => {
    const places = [25, 20].map((distanceKm) => ({ distanceKm, ...destination(SITE, 10, distanceKm) }));
    const input = places.map(({ lat, lon }) => `${lat},${lon}`).join('\n');
    const { stdout } = await runCli(['explain', studyFile, 'reach', '--json', ...dem], { input });
    expect(jsonLines(stdout)).toMatchObject(
      places.map(({ lat, lon, distanceKm }) => ({
        lat: expect.closeTo(lat, 6),
        lon: expect.closeTo(lon, 6),
        groundM: 100,
        minAltitudeM: expect.closeTo(lowestVisibleM(10, distanceKm), 0),
      })),
    );
  });

  test("a zone's budget adds up, and its input gives the same loss through rlos loss", async () => {
    const words = ['explain', studyFile, 'coord', '52.55,19.55', ...dem];
    const { stdout } = await runCli([...words, '--json']);
    const [{ inrDb, powerDbm, txGainDbi, rxGainDbi, lossDb, fdrDb, noiseDbm }] = jsonLines(stdout);
    expect(inrDb).toBeCloseTo(powerDbm + txGainDbi + rxGainDbi - lossDb - fdrDb - noiseDbm, 1);
    expect(jsonLines((await runCli(['loss', 'p452'], { input: stdout })).stdout)[0].lossDb).toBeCloseTo(lossDb, 2);
    expect((await runCli(words)).stdout).toMatch(/^52\.55,19\.55: .* dBi/s);
  });

  test('loss p452 gives the reference values of a file of cases', async () => {
    const path = join(ROOT, 'test/fixtures/p452/small.jsonl');
    const cases = jsonLines(readFileSync(path, 'utf8'));
    expect(jsonLines((await runCli(['loss', 'p452', path])).stdout)).toMatchObject(
      cases.map(({ expected }) => ({ lossDb: expect.closeTo(expected.lossDb, 6), path: expected.path })),
    );
  });

  test('loss p528 answers up to a case out of range, and refuses that by its line', async () => {
    const near = { frequencyGHz: 1, timePercent: 50, distanceKm: 0, lowHeightM: 10, highHeightM: 1010 };
    const lines = [50, 0.5].map((timePercent) => ({ input: { ...near, timePercent, polarization: 'horizontal' } }));
    const { code, stdout, stderr } = await runCli(['loss', 'p528'], {
      input: lines.map((line) => JSON.stringify(line)).join('\n'),
    });
    // Free space over 1 km at 1 GHz.
    expect(jsonLines(stdout)).toMatchObject([{ lossDb: expect.closeTo(92.45, 0) }]);
    expect([code, stderr]).toEqual([2, expect.stringMatching(/line 2: timePercent/)]);
  });
});

describe('import', () => {
  const gpx = fileOf(GPX, 'flight.gpx');

  test('prints a track as the file gives it, and warns of a fix underground', async () => {
    const { stdout, stderr } = await runCli(['import', gpx, ...dem]);
    const coordinates = [
      [19.4, 52.4, 60],
      [19.6, 52.6, 1500],
    ];
    expect(JSON.parse(stdout).features).toMatchObject([{ geometry: { type: 'LineString', coordinates } }]);
    expect(stderr).toMatch(/Warning: .* 1 fix underground, by up to 40 m/);
  });

  test('asks for what a file leaves open, and reads it once the flags are given', async () => {
    const input = '1000,19.4,52.4\n2000,19.6,52.6\n';
    expect(await runCli(['import', '-'], { input })).toMatchObject({ code: 2, stdout: '' });
    const flags = '--as track --altitude-unit ft --column altitude=1 --column lon=2 --column lat=3'.split(' ');
    const { stdout } = await runCli(['import', '-', ...flags], { input });
    expect(JSON.parse(stdout).features[0].geometry.coordinates[1]).toEqual([19.6, 52.6, expect.closeTo(609.6, 3)]);
  });

  posixTest(
    '--into keeps all that the study had, its permissions and a link to it, even from several commands',
    async () => {
      const before = { ...studyOf(undefined, { colour: 'red' }), later: { a: [1] } };
      const path = fileOf(before);
      chmodSync(path, 0o600);
      const link = join(tempFolder(), 'link.json');
      symlinkSync(path, link);
      const runs = await Promise.all([link, path, path].map((into) => runCli(['import', gpx, '--into', into, ...dem])));
      expect(runs.map(({ code }) => code)).toEqual([0, 0, 0]);
      expect(readJson(path)).toMatchObject(before);
      expect(new Set(readJson(path).tracks.map(({ id }) => id)).size).toBe(3);
      expect([statSync(path).mode & 0o777, lstatSync(link).isSymbolicLink()]).toEqual([0o600, true]);
      expect(readdirSync(dirname(path))).toEqual(['study.json']);
    },
  );

  posixTest.each([
    ['is damaged', '{"format": "rlos-study", "version": 1,', 2, []],
    [
      'no longer fits on the disk',
      JSON.stringify({ ...EMPTY, padding: 'x'.repeat(2e6) }),
      1,
      ['bash', '-c', 'ulimit -f 1000 && exec "$@"', '-'],
    ],
  ])('--into leaves alone a study that %s', async (_, text, code, wrap) => {
    const path = fileOf(text);
    expect((await runCli(['import', gpx, '--into', path], { wrap })).code).toBe(code);
    expect(readFileSync(path, 'utf8')).toBe(text);
    expect(readdirSync(dirname(path))).toEqual(['study.json']);
  });
});
