import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { at, GROUND_M, LISTENER, limiting, point, SENDER, TILE } from '../support/limits.ts';
import { runCli, tempFolder } from '../support/server.ts';
import { writeTiles } from '../support/terrain.ts';
import { fileOf } from './made-up.ts';

const dem = writeTiles(TILE, () => GROUND_M, { side: 121 });
const rlos = (...words) => runCli([...words, '--dem', dem, '--workers', '1']);
const study = limiting({
  stations: [{ id: 'ear', ...LISTENER, ...at(0) }],
  tracks: [{ id: 'it', ...SENDER, powerDbm: 16, points: [point(-5, 0.6, 1030), point(5, 0.6, 1030)] }],
});
const trackIn = (file) => JSON.parse(readFileSync(file, 'utf8')).tracks[0];

test('apply lists the choices, and writes the one that is named, to --out or in place', async () => {
  const [file, out] = [fileOf(study), join(tempFolder(), 'agreed.json')];
  const { stdout } = await rlos('apply', file, 'limits');
  const [, powerDbm] = stdout.match(/1\. Lower the power\n {3}The power is at most ([\d.]+) dBm\.\n {3}\S/);
  const [, fromKm, toKm] = stdout.match(/2\. Keep silent.*\n {3}The radios are off from ([\d.]+) km to ([\d.]+) km/);

  expect((await rlos('apply', file, 'limits', '2', '--out', out)).code).toBe(0);
  expect(trackIn(out)).toEqual({ ...study.tracks[0], silent: [{ fromKm: Number(fromKm), toKm: Number(toKm) }] });
  expect(trackIn(file)).toEqual(study.tracks[0]);

  expect((await rlos('apply', file, 'limits', '1')).code).toBe(0);
  expect(trackIn(file)).toEqual({ ...study.tracks[0], powerDbm: Number(powerDbm) });
  expect(await rlos('apply', file, 'limits', '1')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/needs no limit/),
  });
});

test('the limits of a flight export as a Shapefile, and an assessment gives its I/N as CSV', async () => {
  const out = tempFolder();
  const other = { id: 'other', ...LISTENER, points: [point(5, 2, 1030), point(-5, 2, 1030)] };
  const file = fileOf({ ...study, tracks: [...study.tracks, other] });
  expect((await rlos('run', file, '--out', out, '--format', 'shp,csv')).code).toBe(0);
  expect(readFileSync(join(out, 'sum-flight-inr.csv'), 'utf8').split('\n')[1]).toMatch(/^other,0,/);
});

test.each([
  [['limits', '3'], /whole number from 1 to 2/],
  [['sum'], /offers no choices/],
  [['limits', '--out', 'other.json'], /--out needs the number/],
])('apply %j is bad input, and changes nothing', async (words, message) => {
  const file = fileOf(study);
  expect(await rlos('apply', file, ...words)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  expect(trackIn(file)).toEqual(study.tracks[0]);
});
