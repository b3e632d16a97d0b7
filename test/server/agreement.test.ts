import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { replies } from '../../server/http/replies.ts';
import { SYSTEM } from '../support/agreement.ts';
import { ROOT, runCli, startServer, tempFolder } from '../support/server.ts';
import { writeTiles } from '../support/terrain.ts';
import { fileOf } from './made-up.ts';

const [VALLEY] = SYSTEM.stations;
const [NORTH] = SYSTEM.tracks;
const STUDY = {
  ...SYSTEM,
  areas: [],
  tracks: [NORTH],
  analyses: [{ ...SYSTEM.analyses[0], direction: 'transmit', resolutionM: 400 }],
};
const planOf = (flight) => ({
  format: 'rlos-study',
  version: 1,
  stations: [VALLEY],
  tracks: [{ ...NORTH, ...flight }],
});
const GPX = `<gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1"><trk><name>&lt;b&gt;Tuesday</name><trkseg>
<trkpt lat="36.611" lon="-84.21"><ele>2200</ele></trkpt><trkpt lat="36.609" lon="-84.235"><ele>2180</ele></trkpt></trkseg></trk></gpx>`;

const agreement = (...args) => runCli(['agreement', ...args]);
async function seal(study, ...flags) {
  const out = join(tempFolder(), 'sealed.zip');
  const { code, stdout, stderr } = await agreement('seal', fileOf(study), 'annex', '--out', out, ...flags);
  expect(code, stderr).toBe(0);
  const members = unzipSync(readFileSync(out));
  return { out, stdout, members, seal: JSON.parse(strFromU8(members['seal.json'])) };
}

let first: Awaited<ReturnType<typeof seal>>;
beforeAll(async () => {
  first = await seal(STUDY);
}, 60_000);

/** The sealed file, with one member changed by hand. */
function edited(name, change) {
  const text = strFromU8(first.members[name]);
  const changed = name.endsWith('json') ? JSON.stringify(change(JSON.parse(text))) : change(text);
  return fileOf(zipSync({ ...first.members, [name]: strToU8(changed) }), 'edited.zip');
}

test('a sealed file holds the study, the annex and the zones, and says that it is no signature', () => {
  const names = [
    'study.json',
    'annex.html',
    'annex.docx',
    'annex.geojson',
    'annex.kmz',
    'annex.shp.zip',
    'tables/matrix.csv',
  ];
  expect(Object.keys(first.members)).toEqual(expect.arrayContaining(names));
  for (const text of [first.stdout, strFromU8(first.members['annex.html']), strFromU8(first.members['README.txt'])]) {
    expect(text).toContain(first.seal.digest);
    expect(text).toContain('A seal is a digest, not a signature');
  }
});

test('labels, the language, the order and other analyses leave the digests as they are', async () => {
  const relabelled = {
    ...STUDY,
    name: 'Second draft',
    confirmed: ['climate'],
    agreement: {
      ...STUDY.agreement,
      contact: 'Night desk',
      reference: 'A-2',
      parties: [{ administration: 'XWE', authority: 'Agency' }],
    },
    borders: STUDY.borders.map((border) => ({ ...border, name: 'Renamed' })).reverse(),
    stations: [{ ...VALLEY, name: 'Base', owner: 'Somebody' }],
    analyses: [
      { id: 'reach', kind: 'coverage', source: 'gone' },
      { ...STUDY.analyses[0], name: 'Annex 1' },
    ],
  };
  const second = await seal(relabelled, '--lang', 'fr,es', '--units', 'ft,NM');
  expect([second.seal.digest, second.seal.digests]).toEqual([first.seal.digest, first.seal.digests]);
  const { code, stdout } = await agreement('diff', first.out, second.out, '--json');
  expect([code, JSON.parse(stdout)]).toMatchObject([0, { same: true, terms: [], zones: [] }]);
  expect(JSON.parse(stdout).labels.join()).toContain('Night desk');
});

test('diff tells the terms and the zones that changed in the next draft', async () => {
  const next = {
    ...STUDY,
    agreement: { ...STUDY.agreement, hours: '06:00-18:00 UTC' },
    stations: [{ ...VALLEY, powerDbm: -11 }],
  };
  const { same, terms, zones, digests } = JSON.parse(
    (await agreement('diff', first.out, fileOf(next), '--json')).stdout,
  );
  expect([same, digests[0] === digests[1]]).toEqual([false, false]);
  expect(terms).toEqual([
    expect.stringMatching(/^Valley GDT › Power: from -5 dBm to -11 dBm/),
    expect.stringMatching(/Hours.*06:00/),
  ]);
  const [, before, after] = /Valley GDT into Fixed link: from ([\d.]+) km² to ([\d.]+) km²/.exec(zones.join('\n'));
  expect(Number(after)).toBeLessThan(Number(before));
  expect(zones.join('\n')).not.toContain('north into');
});

describe('verify', () => {
  const verify = async (...args) => {
    const { code, stdout } = await agreement('verify', ...args, '--json');
    return [code, [...new Set(JSON.parse(stdout).differences.map(({ what }) => what))]];
  };

  test('passes on another number of workers, and with a new contact', async () => {
    const contact = edited('study.json', (study) => ({
      ...study,
      agreement: { ...study.agreement, contact: 'Other' },
    }));
    expect(await verify(contact, '--workers', '1')).toEqual([0, []]);
  });

  test.each([
    ['study.json', (study) => ({ ...study, stations: [{ ...VALLEY, powerDbm: 0 }] }), ['study', 'result']],
    [
      'study.json',
      (study) => ({ ...study, borders: [study.borders[0], { ...study.borders[1], id: 'XNO' }] }),
      ['borders', 'result'],
    ],
    ['seal.json', (seal) => ({ ...seal, program: '0.0.9' }), ['program']],
    ['annex.geojson', (result) => ({ ...result, features: result.features.slice(1) }), ['result']],
    ['annex.html', (text) => text.replace('−5', '−15'), ['file']],
  ])('names what differs when %s is changed (%#)', async (name, change, what) => {
    expect(await verify(edited(name, change))).toEqual([3, what]);
  });

  test('names other terrain', async () => {
    const tiles = writeTiles([{ south: 36, west: -85 }], () => 300, { side: 121 });
    expect(await verify(first.out, '--dem', tiles)).toEqual([3, ['terrain', 'result']]);
  });

  test.each([
    ['a study', () => fileOf(STUDY), /not a sealed agreement/],
    ['half a file', () => fileOf(readFileSync(first.out).subarray(0, 9000), 'half.zip'), /half\.zip: It is damaged/],
    ['a later seal', () => edited('seal.json', (seal) => ({ ...seal, version: 2 })), /sealed by a later rlos/],
  ])('refuses %s', async (_name, path, words) => {
    expect(await agreement('verify', path())).toMatchObject({ code: 2, stderr: expect.stringMatching(words) });
  });
});

describe('check', () => {
  test('a no-go exits with 3, writes no sheet, and can be mended', async () => {
    const plan = fileOf(planOf({ powerDbm: 3 }));
    const mended = join(dirname(plan), 'mended.json');
    const { code, stdout } = await agreement('check', first.out, plan, '--json', '--mend', mended);
    expect([code, JSON.parse(stdout)]).toMatchObject([
      3,
      { go: false, reasons: [{ code: 'too-strong', id: 'north', text: expect.stringContaining('3 dB') }] },
    ]);
    expect(existsSync(join(dirname(plan), 'study-notification.html'))).toBe(false);
    expect(JSON.parse(readFileSync(mended, 'utf8')).tracks[0].powerDbm).toBe(0);
  });

  test("a flight's file gets a go, and its sheet names the agreement and the time", async () => {
    const plan = fileOf(GPX, 'tuesday.gpx');
    expect(await agreement('check', first.out, plan, '--start', '2027-05-04 11:00 +02:00')).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^Go/),
    });
    const sheet = readFileSync(join(dirname(plan), 'tuesday-notification.html'), 'utf8');
    for (const text of [
      first.seal.digest,
      'A-1',
      'Westland',
      '4 May 2027, 09:00:00 UTC',
      '746MG7D',
      '&lt;b&gt;Tuesday',
    ])
      expect(sheet).toContain(text);
  });

  test('a flight with a waypoint that cannot be read gets no answer, and no word of a default type', async () => {
    const rows = 'lat,lon,altitude (m)\n36.61,-84.21,2200\n36.7,n/a,2200\n36.61,-84.235,2200\n';
    const { code, stdout, stderr } = await agreement('check', first.out, fileOf(rows, 'flight.csv'));
    expect([code, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(/line 3.*n\/a.*1 row could not be read/s);
    expect(stderr).not.toContain('--type');
  });

  test('a file that was changed after sealing is refused, and so is writing over the plan', async () => {
    const stronger = edited('study.json', (study) => ({ ...study, tracks: [{ ...NORTH, powerDbm: 3 }] }));
    const plan = fileOf(planOf({ powerDbm: 3 }));
    expect(await agreement('check', stronger, plan)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('The study differs'),
    });
    expect((await agreement('check', first.out, plan, '--mend', plan)).code).toBe(2);
  });
});

test('run --check exits with 3 only for a verdict that is no pass', async () => {
  const ear = { id: 'ear', type: 'fixed-link', lat: 36.6, lon: -84.23, role: 'receive', pointing: { azimuthDeg: 120 } };
  const studyWith = (frequencyGHz) =>
    fileOf({
      ...STUDY,
      tracks: [],
      stations: [VALLEY, { ...ear, frequencyGHz }],
      analyses: [{ id: 'sum', kind: 'assessment' }],
    });
  const codes = [[27, '--check'], [23, '--check'], [23]].map(
    async ([ghz, ...flags]) => (await runCli(['run', studyWith(ghz), ...flags])).code,
  );
  expect(await Promise.all(codes)).toEqual([0, 3, 0]);
});

test('the example runs offline, is fit for coordination and says that its border is invented', async () => {
  const { code, stdout, stderr } = await runCli(['run', join(ROOT, 'examples/agreement.json')]);
  expect(code).toBe(0);
  expect(stdout).toContain('the agreement of Westland (invented) is needed');
  expect(stdout + stderr).not.toMatch(/coarse|unfit|not fit/i);
}, 120_000);

describe('the API', () => {
  let server: Awaited<ReturnType<typeof startServer>>;
  beforeAll(async () => {
    server = await startServer();
  });
  afterAll(() => server.stop());
  const post = (path, body) =>
    server.json('POST', `/agreement/${path}`, {
      sealed: { name: 'sealed.zip', base64: readFileSync(first.out).toString('base64') },
      ...body,
    });
  const file = (path, body) =>
    fetch(`${server.url.replace(/\/$/, '')}/api/v1/agreement/${path}`, {
      method: 'POST',
      body: JSON.stringify(body),
      headers: { 'content-type': 'application/json' },
    });

  test('seals the same bytes as the command', async () => {
    const reply = await file('seal', { study: STUDY, analysis: 'annex' });
    expect(reply.headers.get('x-seal-digest')).toBe(first.seal.digest);
    expect(Buffer.from(await reply.arrayBuffer()).equals(readFileSync(first.out))).toBe(true);
  });

  test('opens, verifies, compares and checks, as its document says', async () => {
    expect(replies.openedSeal.parse((await post('open')).body)).toMatchObject({ seal: first.seal, altered: [] });
    expect(replies.verification.parse((await post('verify')).body).same).toBe(true);
    expect(replies.sealDifference.parse((await post('diff', { study: STUDY })).body).same).toBe(true);
    const high = { flights: [{ points: NORTH.points.map(([lon, lat]) => [lon, lat, 3000]) }], lang: 'fr' };
    expect(replies.missionCheck.parse((await post('check', high)).body).reasons).toMatchObject([
      { code: 'too-high', text: expect.stringContaining('trop haut') },
    ]);
    expect((await post('notification', high)).status).toBe(400);
  });
});
