import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { satellitePositions } from '../../index.ts';
import { replies } from '../../server/http/replies.ts';
import { studyOf } from '../support/analysis.ts';
import { tleOf } from '../support/element-sets.ts';
import { jsonLines, runCli, startServer, tempFolder } from '../support/server.ts';

const TIME = '2025-03-20T06:00:00Z';
const [FIRST, SECOND] = tleOf();
const RELAY = { id: 'relay', orbit: { longitudeDeg: -41 } };
const STUDY = {
  format: 'rlos-study',
  version: 1,
  satellites: [
    RELAY,
    { id: 'real', orbit: { tle: [FIRST, SECOND] } },
    { id: 'pair', orbit: { tle: ['0 ONE', FIRST, SECOND, ...tleOf({ number: '90002' })] } },
    { id: 'walker', type: 'cross-link' },
    { id: 'damaged', orbit: { tle: [FIRST, SECOND.replace('98.19', '98.18')] } },
  ],
  analyses: [
    { id: 'lost', kind: 'zone', source: 'nothing' },
    { id: 'unread', kind: 'later' },
  ],
};
const path = join(tempFolder(), 'study.json');
writeFileSync(path, JSON.stringify(STUDY));
const orbit = (words, options = {}) => runCli(['orbit', path, ...words], options);

/** 42,164.17 km from the Earth's centre, and so 35,786.033 km above the equator. */
const OVERHEAD = { time: TIME, lat: 0, lon: expect.closeTo(-41, 9), altitudeKm: expect.closeTo(35_786.033, 6) };

test('prints a position, whatever is amiss with the analyses and the other satellites', async () => {
  const { code, stdout, stderr } = await orbit(['relay', '2025-03-20T08:00+02:00', '--json']);
  expect([code, jsonLines(stdout), stderr]).toEqual([0, [OVERHEAD], '']);
});

test('from the south, a geostationary satellite on the same meridian stands still in the north', async () => {
  for (const from of [['--from', '-33.9,-41,50'], ['--from=-33,9;-41;50 m']]) {
    const [seen] = jsonLines((await orbit(['relay', TIME, ...from, '--json'])).stdout);
    expect(Math.cos((seen.azimuthDeg * Math.PI) / 180)).toBeCloseTo(1, 9);
    expect(seen.rangeRateKmS).toBeCloseTo(0, 9);
  }
  expect((await orbit(['relay', TIME, '--from', '0,-41,12000'])).stdout).toMatch(
    /elevation 90.0000° +range 35774.033 km/,
  );
});

test('reads times from standard input, and prints each member of a constellation at each', async () => {
  const { stdout } = await orbit(['pair', '--json'], { input: `# times\r\n${TIME}\r\n\r\n2025-03-21\r\n` });
  expect(jsonLines(stdout).map(({ time, member, name }) => [time, member, name])).toEqual([
    [TIME, 1, 'ONE'],
    [TIME, 2, undefined],
    ['2025-03-21T00:00:00Z', 1, 'ONE'],
    ['2025-03-21T00:00:00Z', 2, undefined],
  ]);
});

test('says when an element set is used far from its epoch', async () => {
  expect((await orbit(['real', '2025-04-02'])).stderr).toBe('');
  expect((await orbit(['real', TIME, '2025-01-19T06:00Z'])).stderr).toMatch(
    /^Warning: real: .* 60 days from its epoch/,
  );
});

test('lists the passes of a constellation in order of time', async () => {
  const passes = jsonLines(
    (await orbit(['walker', TIME, '--from', '49,20', '--passes', '--above', '8', '--json'])).stdout,
  );
  const risesMs = passes.map(({ rise }) => Date.parse(rise));
  expect(new Set(passes.map(({ member }) => member)).size).toBe(66);
  expect(risesMs).toEqual(risesMs.toSorted((a, b) => a - b));
  expect(Math.min(...passes.map(({ maxElevationDeg }) => maxElevationDeg))).toBeGreaterThanOrEqual(8);
});

test.each([
  [['rely', TIME], 'there is no satellite "rely"'],
  [['damaged', TIME], 'study.json, satellites[4].orbit.tle[1]: the checksum'],
  [['relay', TIME, '01/02/2025'], 'time 2: "01/02/2025" is not a time'],
  [['relay'], 'standard input, line 2: "noon" is not a time'],
  [['relay', TIME, '--from', '49,5,20,2,100'], '--from: "49,5,20,2,100" is not a place with an altitude'],
  [['relay', TIME, '--from', '49,20,-5000'], '--from: -5000 m is outside'],
  [['relay', '--passes'], '--from'],
  [['relay', TIME, '2025-01-01', '--passes', '--from', '0,0'], '--passes: give a start and a later end'],
])('%j is bad input', async (words, message) => {
  const { code, stdout, stderr } = await orbit(words, { input: `${TIME}\nnoon\n` });
  expect([code, stdout, stderr]).toEqual([2, '', expect.stringContaining(message)]);
});

test('a file of element sets goes into a study, and a newer one updates it', async () => {
  const into = join(tempFolder(), 'study.json');
  const run = (lines) => runCli(['import', '-', '--into', into], { input: lines.join('\n') });
  expect((await run([FIRST, SECOND])).stderr).toMatch(/flux limit.*Added 1 satellite to the new study/s);
  const later = tleOf({ epoch: '25080.50000000' });
  expect((await run(later)).stderr).toContain('0 new, 1 updated, 0 unchanged');
  expect(JSON.parse(readFileSync(into, 'utf8')).satellites).toEqual([{ id: '90001', orbit: { tle: later } }]);
});

test('the library gives a position, by default for now', async () => {
  const study = studyOf({ satellites: [RELAY] });
  expect(await satellitePositions(study, 'relay', { times: [TIME] })).toEqual({
    positions: [OVERHEAD],
    notes: [],
    warnings: [],
  });
  const [{ time }] = (await satellitePositions(study, 'relay')).positions;
  expect(Date.now() - Date.parse(time)).toBeLessThan(10_000);
});

test('the API gives positions and reads element sets, and names the field of a request at fault', async () => {
  const server = await startServer();
  onTestFinished(() => server.stop());
  const post = (body) => server.json('POST', '/tools/orbit', { study: STUDY, ...body });
  const { body } = await post({
    satellite: 'pair',
    times: ['2025-06-01'],
    from: { lat: -33.9, lon: 18.4 },
    lang: 'fr',
  });
  expect(replies.orbit.parse(body)).toEqual(body);
  expect(body).toMatchObject({
    positions: [{ member: 1 }, { member: 2 }],
    warnings: [expect.stringContaining('73 jours')],
  });
  for (const [request, field] of [
    [{ satellite: 'none' }, ['satellite']],
    [{ satellite: 'relay', times: [TIME, 'noon'] }, ['times', 1]],
    [{ satellite: 'relay', from: { lat: 95, lon: 0 } }, ['from', 'lat']],
    [{ satellite: 'walker', times: Array(2000).fill(TIME) }, ['times']],
  ])
    expect(await post(request)).toMatchObject({ status: 400, body: { path: field } });
  const imported = await server.json('POST', '/import?name=a.tle', Buffer.from(`${FIRST}\n${SECOND}`));
  expect(imported.body.satellites).toEqual([{ id: '90001', orbit: { tle: [FIRST, SECOND] } }]);
});
