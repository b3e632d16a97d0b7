// The figures are those that the sample files were written from.
import { gzipSync } from 'node:zlib';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { importData } from '../../../formats/import/index.ts';
import { inMemory } from '../../../formats/import/input.ts';
import { replaceRegister } from '../../../server/registers.ts';
import { noteOf, studyOf } from '../../support/analysis.ts';
import { bytesOf, ENCODINGS, openOptions, read, zipOf } from './support.ts';
import { fileOf, readWhole, textOf } from './user-samples.ts';

const near = (value, digits = 4) => expect.closeTo(value, digits);
const linesOf = (name) => textOf(name).replace('\ufeff', '').trimEnd().split('\n');
const tablesOf = (name) =>
  Object.fromEntries(
    Object.entries(unzipSync(fileOf(name))).map(([path, bytes]) => [path, strFromU8(bytes).replaceAll('\r\n', '\n')]),
  );
const remark = ({ remarks }, code) => noteOf({ notes: remarks }, code);
const partnerOf = ({ stations }, { partner }) => stations.find(({ id }) => id === partner);

/** Place, height, GHz sent, MHz wide, dBW, dBi, azimuth and elevation of the ends A and B. */
const LINKS = {
  'ofcom-wtr.csv': [
    'GBR',
    [52.19, -1.705, 24, 22.078, 28, -12, 40.5, 50.8, 0.6],
    [52.235, -1.615, 31, 23.086, 28, -12, 35.3, 230.9, -0.6],
  ],
  'uke-linie-radiowe.xlsx': [
    'POL',
    [49.620111, 20.691833, 38, 22.022, 28, -13, 40.1, 235.7],
    [49.58, 20.601444, 25.5, 23.03, 28, -13, 35.4, 55.6],
  ],
  'acma-rrl.zip': [
    'AUS',
    [-34.712345, 149.701234, 30, 21.854, 28, -10, 40.3, 134.9, 0.7],
    [-34.748901, 149.745678, 18, 23.086, 28, -13, 35.1, 314.9, -0.8],
  ],
  'ised-tafl.csv': [
    'CAN',
    [45.352778, -75.918056, 45, 21.875, 50, -10, 40.4, 49.8, -0.5],
    [45.391667, -75.852778, 27, 23.075, 50, -12, 35.2, 229.8, 0.4],
  ],
  'itu-t11-notices.txt': [
    undefined,
    [49.055, 20.295, 35, 22.078, 28, -11, 40.5, 41.2, 0.6],
    [49.115, 20.375, 20, 23.086, 28, -13, 35.4, 221.2, -0.7],
  ],
};

function expectLink(imported, [administration, ...ends]) {
  expect([imported.origin.administration, imported.stations.length]).toEqual([administration, 4]);
  const antennaOf = ([lat, lon, heightM, , , , gainDbi, azimuthDeg, elevationDeg]) => ({
    ...{ lat: near(lat, 5), lon: near(lon, 5), heightM, gainDbi, polarization: 'vertical', type: 'fixed-link' },
    pointing: { azimuthDeg: near(azimuthDeg, 1), ...(elevationDeg && { elevationDeg }) },
  });
  for (const [i, end] of ends.entries()) {
    const channel = { frequencyGHz: end[3], bandwidthMHz: end[4] };
    const sender = imported.stations.find((one) => one.role === 'transmit' && one.frequencyGHz === end[3]);
    expect(sender).toMatchObject({ ...antennaOf(end), ...channel, powerDbm: near(end[5] + 30, 1) });
    const receiver = partnerOf(imported, sender);
    expect(receiver).toMatchObject({ ...antennaOf(ends[1 - i]), ...channel, role: 'receive', partner: sender.id });
    expect(receiver.powerDbm).toBeUndefined();
  }
}

test.each(Object.keys(LINKS))('%s gives two transmitters, each paired with its receiver', async (name) => {
  expectLink(await readWhole(fileOf(name), { band: '21.2-23.6' }), LINKS[name]);
  expect((await readWhole(fileOf(name), { band: '23-23.6' })).stations).toHaveLength(2);
});

describe.each(['ofcom-wtr.csv', 'ised-tafl.csv', 'itu-t11-notices.txt'])('%s', (name) => {
  test.each(Object.keys(ENCODINGS))('is the same in %s', async (way) => {
    expectLink(await readWhole(ENCODINGS[way](`${linesOf(name).join('\n')}\n`), { band: '21.2-23.6' }), LINKS[name]);
  });
});

test.each(['ofcom-wtr.csv', 'ised-tafl.csv', 'anatel-licenciamento.csv'])(
  '%s is refused if cut short',
  async (name) => {
    const text = linesOf(name).join('\n');
    for (const lost of [60, 61, 62, 150])
      await expect(read(text.slice(0, -lost))).rejects.toThrow('probably cut short');
  },
);

describe("Ofcom's register", () => {
  const [header, ...rows] = linesOf('ofcom-wtr.csv');
  const link = rows.slice(0, 4);

  test('of an older edition has places in parts, and units in columns of their own', async () => {
    const old = header
      .replace('Frequency (Hz)', 'Frequency,Frequency Type')
      .replace('Width (Hz)', 'Width,Channel Width type')
      .replace('ERP Unit,Antenna ERP Type', 'ERP type');
    const cells = link.map((row) =>
      row
        .replace(/,(\d{5})000000,([TR]),28000000,/, ',$1,MHz,$2,28000,kHz,')
        .replace(/dBW,EIRP|(?<=,(96|171),-,)-,-/, 'dBW'),
    );
    const text = [old, ...cells.toReversed()].map((row) => row.split(',').slice(0, -2).join()).join('\n');
    expectLink(await readWhole(text), LINKS['ofcom-wtr.csv']);
    expect((await readWhole(text.replaceAll(',W,1,', ',W,0,'))).stations[0].lon).toBeCloseTo(-0.615, 6);
  });

  test('takes a place from its parts where a row has no other', async () => {
    const rest = link.map((row) => row.replace(/,52[\d.]+,-1[\d.]+$/, ',-,-'));
    expectLink(await readWhole([header, ...rest].join('\n')), LINKS['ofcom-wtr.csv']);
  });

  test('takes an e.r.p. for one only where the row says so, in its own unit', async () => {
    const powerOf = async (row) => (await readWhole(`${header}\n${row}`)).stations[0].powerDbm;
    expect(await powerOf(link[0].replace('EIRP', 'ERP'))).toBeCloseTo(18 + 2.15, 6);
    expect(await powerOf(link[0].replace('28.5,dBW,EIRP', '1000,W,-'))).toBeCloseTo(60 - 40.5, 4);
  });

  test('pairs two hops of one licence on one frequency by where they point', async () => {
    const east = link.map((row) => row.replace(/-1\.(\d+)$/, '-0.$1'));
    const imported = await readWhole([header, link[0], east[3], east[0], link[3]].join('\n'));
    expect(imported.stations.map((one) => partnerOf(imported, one).lon)).toEqual([-1.615, -0.705, -0.615, -1.705]);
  });

  test('gives a second receiver on a mast the same transmitter', async () => {
    const east = link.map((row) => row.replace(/-1\.(\d+)$/, '-0.$1'));
    const lower = link[3].replace(',31,', ',21,');
    for (const more of [[], [east[0], east[3]]]) {
      const { stations } = await readWhole([header, link[0], link[3], lower, ...more].join('\n'));
      expect(stations.slice(1, 3)).toMatchObject([31, 21].map((heightM) => ({ heightM, partner: stations[0].id })));
    }
  });

  test('pairs two hops on one path and channel alike in any order of the rows', async () => {
    const ends = [link[0], link[0].replace(',-,24,', ',-,14,'), link[3], link[3].replace(',31,', ',21,')];
    for (const order of [ends, ends.toReversed(), [ends[0], ends[1], ends[3], ends[2]]]) {
      const imported = await readWhole([header, ...order].join('\n'));
      const pairs = imported.stations.map((one) => [one.heightM, partnerOf(imported, one).heightM]);
      expect(Object.fromEntries(pairs)).toEqual({ 14: 21, 21: 14, 24: 31, 31: 24 });
    }
  });

  test('that stops in its last number is refused, or questioned where that is still a number', async () => {
    const text = [header, ...link].join('\n');
    await expect(read(text.replace(/\d+$/, ''))).rejects.toThrow('line 5: its last line is broken off');
    expect(remark(await read(text.replace(/\d{7}$/, '')), 'register.maybe-cut').severity).toBe('caution');
    expect(remark(await read(text), 'register.maybe-cut')).toBeUndefined();
  });

  test('lets the user correct a column', async () => {
    const { stations } = await readWhole([header, ...link].join('\n'), {
      columns: { height: 'Height Above Sea Level' },
      altitudeUnit: 'm',
    });
    expect(stations.map(({ heightM }) => heightM)).toEqual([96, 96, 171, 171]);
  });
});

describe("Anatel's register", () => {
  const text = linesOf('anatel-licenciamento.csv').join('\n');

  test('gives each end its equipment, and pairs those that face each other', async () => {
    const { stations } = await readWhole(fileOf('anatel-licenciamento.csv'));
    expect(stations).toMatchObject([
      {
        lat: -22.871944,
        lon: -47.103611,
        heightM: 42,
        txFrequencyGHz: 21.854,
        rxFrequencyGHz: 23.086,
        bandwidthMHz: 28,
        powerDbm: 20,
        gainDbi: 40.2,
        polarization: 'vertical',
        pointing: { azimuthDeg: 130.4, elevationDeg: 0.5 },
        partner: stations[1].id,
      },
      {
        lat: -22.905278,
        heightM: 28,
        powerDbm: near(18, 1),
        gainDbi: 35.6,
        pointing: { azimuthDeg: 310.4, elevationDeg: -0.5 },
        partner: stations[0].id,
      },
    ]);
    expect((await readWhole(text.replace('310.4', '290'))).stations[0].partner).toBeUndefined();
  });

  test('is read as its licensees typed it', async () => {
    const typed = text
      .replace('"42"', '"12,500"')
      .replace('"28"', '"12.500"')
      .replace('"0.1"', '"10 W"')
      .replace('"0.063"', '".5"')
      .replace('"35.6"', '"nan"')
      .replace('"V"', '"h"');
    const { stations } = await readWhole(Buffer.from(typed.replaceAll('|', ','), 'latin1'));
    expect(stations).toMatchObject([
      { heightM: 12.5, powerDbm: 40, polarization: 'horizontal' },
      { heightM: 12.5, powerDbm: near(26.99, 2) },
    ]);
    expect(stations[1].gainDbi).toBeUndefined();
  });
});

describe('a register of several tables', () => {
  const [acma, anfr] = ['acma-rrl.zip', 'anfr-supports.zip'].map(tablesOf);

  test("ANFR's gives the middle and the width of each range, and the antenna's own height", async () => {
    const bands = `${anfr['SUP_BANDE.txt']}0389990001;66000101;77000100;23010;23598;M\n0389990001;7;77000100;791;801;M\n`;
    const { stations } = await readWhole(zipOf({ ...anfr, 'SUP_BANDE.txt': bands }), { band: '22.5-23.6' });
    const a = {
      lat: near(45.21),
      lon: near(5.69),
      heightM: 31.5,
      bandwidthMHz: 588,
      diameterM: 0.6,
      pointing: { azimuthDeg: 56.2 },
    };
    expect(stations).toMatchObject([
      { ...a, frequencyGHz: 22.296 },
      {
        lat: near(45.2525),
        lon: near(5.78),
        heightM: 19,
        frequencyGHz: 23.304,
        diameterM: 0.3,
        partner: stations[2].id,
      },
      { ...a, frequencyGHz: 23.304 },
    ]);
  });

  test("ACMA's leaves out, and counts, what has expired or has no site", async () => {
    const devices = acma['device_details.csv'];
    const [, first] = devices.split('\n');
    const imported = await read(
      zipOf({
        ...acma,
        'device_details.csv': [
          devices.trimEnd(),
          first.replace('9900123/1', '5/1'),
          first.replace(',9900010,', ',,'),
          first.replace(',9900010,', ',4,'),
        ].join('\n'),
        'licence.csv': `${acma['licence.csv']}5/1,99001,2,200,Fixed,,,,,10,Expired,,,,,\n`,
      }),
    );
    expectLink(imported, LINKS['acma-rrl.zip']);
    expect(['register.lapsed', 'register.no-place'].map((code) => remark(imported, code).values.count)).toEqual([1, 1]);
    expect(imported.badRows.map(({ message }) => message)).toEqual([
      'file, device_details.csv, line 8: site.csv has no row 4.',
    ]);
  });

  test('is joined although its ids and codes were saved as decimal numbers', async () => {
    const devices = acma['device_details.csv'].replace(/,(99000\d\d|8810\d),/g, ',$1.0,');
    const licences = acma['licence.csv'].replace(',1,Granted', ',1.0,Granted');
    expectLink(
      await readWhole(zipOf({ ...acma, 'device_details.csv': devices, 'licence.csv': licences })),
      LINKS['acma-rrl.zip'],
    );
  });

  test('is refused if a table is missing or comes alone, and one that is named is still read alone', async () => {
    const { 'site.csv': _, ...rest } = acma;
    await expect(read(zipOf(rest))).rejects.toThrow('lacks site.csv');
    await expect(read(anfr['SUP_BANDE.txt'])).rejects.toThrow('Give the whole zip archive');
    expect((await read(fileOf('acma-rrl.zip'), { part: 'site.csv' })).stations).toHaveLength(3);
  });
});

describe('ITU notices', () => {
  const text = textOf('itu-t11-notices.txt');

  test('keep the sign of 0°, and convert a dipole’s gain and power', async () => {
    const changed = text
      .replace('t_long=+0201742', 't_long = -0001742')
      .replace('t_pwr_ant=-11\n', '')
      .replace('eiv=I', 'eiv=E')
      .replace('type=I', 'type=D');
    expect((await readWhole(changed)).stations[0]).toMatchObject({
      lon: near(-0.295),
      gainDbi: 42.65,
      powerDbm: near(19),
    });
  });

  test("have the country of their places, since the ITU's symbols are not ISO's", async () => {
    const imported = await readWhole(text.replaceAll('SVK', 'SUI'));
    const { study, register } = replaceRegister(studyOf({}), imported, { id: 'itu' });
    expect([register.administration, study.stations[0].country]).toEqual(['SVK', 'SVK']);
  });

  test('that suppress an assignment bring no station', async () => {
    const imported = await readWhole(text.replace('t_action=ADD', 't_action=SUPPRESS'));
    expect(imported.stations.map(({ frequencyGHz, heightM }) => [frequencyGHz, heightM])).toEqual([
      [23.086, 20],
      [23.086, undefined],
    ]);
  });

  test('are refused where they are cut short', async () => {
    await expect(read(text.slice(0, text.indexOf('t_gain_max=35')))).rejects.toThrow(
      'file, line 48: <NOTICE> is never closed',
    );
    await expect(read(text.slice(0, text.lastIndexOf('<NOTICE>')))).rejects.toThrow('may be cut short');
  });
});

describe('a large file', () => {
  const remarkOf = (i) => (i === 30_000 ? '"two\nlines, 23000"' : 'x'.repeat(200));
  const mhzOf = (i) => (i % 10_000 === 0 ? 23_000 : 400 + (i % 9000));
  const rows = Array.from(
    { length: 45_000 },
    (_, i) => `s${i},"Zürich, ${i}",${i === 40_000 ? 95 : 50},8,${remarkOf(i)},${mhzOf(i)}`,
  );
  const text = `id,name,lat,lon,remark,frequency_mhz\n${rows.join('\n')}\n`;

  test.each([
    ['plain', () => bytesOf(text)],
    ['in UTF-16', () => ENCODINGS['UTF-16'](text.replaceAll('\n', '\r\n'))],
    ['zipped', () => zipOf({ 'a.csv': text }, 0)],
    ['gzipped', () => gzipSync(text, { level: 1 })],
  ])('that is %s loses its other bands as it streams, and its rows keep their numbers', async (_, make) => {
    const shares = [];
    const onProgress = (done, total) => shares.push(done / total);
    const imported = await importData(inMemory(make()), 'file', { band: '22-24' }, { onProgress });
    expect(imported.stations.map(({ name }) => name)).toEqual([0, 10_000, 20_000, 30_000].map((i) => `Zürich, ${i}`));
    expect(imported.badRows.map(({ line }) => line)).toEqual([40_003]);
    expect(remark(imported, 'register.out-of-band').values.count).toBe(44_995);
    expect([shares.at(-1), shares]).toEqual([1, shares.toSorted((a, b) => a - b)]);
  });

  test('has the unit that its first rows show, and keeps a wide channel that reaches into the band', async () => {
    const filler = Array(45_000).fill(`50,8,450000,0.025,${'x'.repeat(200)}`);
    const last = [...Array(3).fill('51,8,22500,1,'), '52,8,23000000,28,', '53,8,25000000,3000,'];
    const content = ['lat,lon,Frequency,Bandwidth (MHz),remark', ...filler, ...last, ''].join('\n');
    const { stations } = await readWhole(content, { band: '21.2-23.6' });
    expect(stations.map(({ lat, frequencyGHz }) => [lat, frequencyGHz])).toEqual([
      [52, 23],
      [53, 25],
    ]);
  });

  test('of a known layout is refused if it is cut short in a row of another band', async () => {
    const [header, ...link] = linesOf('ofcom-wtr.csv');
    const whole = [header, ...link.slice(0, 4), ...Array(50_000).fill(link[4])].join('\n');
    await expect(read(whole.slice(0, -40), { band: '21-24' })).rejects.toThrow('line 50005: its last line is broken');
  });

  test('that is damaged near its end is refused', async () => {
    const zip = zipOf({ 'a.csv': text }, 0);
    zip[zip.length - 1000] ^= 1;
    await expect(read(zip, { band: '22-24' })).rejects.toThrow(/damaged/);
  });

  test('of a whole country is cut to the bands near those of M.2114, with a warning', async () => {
    const [header, ...link] = linesOf('ofcom-wtr.csv');
    const imported = await readWhole([header, ...link.slice(0, 4), ...Array(100_000).fill(link[4])].join('\n'));
    expectLink(imported, LINKS['ofcom-wtr.csv']);
    expect(remark(imported, 'register.narrowed').severity).toBe('caution');
  });
});

describe('a correction of a column reaches the far end of a hop', () => {
  const text =
    'Lat A,Lon A,Lat B,Lon B,Height (m),Pylon A (m),Pylon B (m),Mast (m),Gain A,Gain B\n50,20,50.1,20,1,2,3,4,30,40';
  const both = async (columns, field = 'heightM') =>
    (await readWhole(text, { columns })).stations.map((one) => one[field]);

  test('by the twin of its heading, by itself if it has none, and not where the user names another', async () => {
    expect(await both({ height: 'Pylon A (m)' })).toEqual([2, 3]);
    expect(await both({ height: 'Mast (m)' })).toEqual([4, 4]);
    expect(await both({ height: 'Mast (m)', height2: 'Pylon B (m)' })).toEqual([4, 3]);
    expect(await both({ gain: 'none' }, 'gainDbi')).toEqual([undefined, undefined]);
  });

  test('and a warning names the column where the far end had one of its own and the heading has no twin', async () => {
    const warned = async (gain) => remark(await read(text, { columns: { gain } }), 'register.far-column') !== undefined;
    expect([await warned('Mast (m)'), await warned('Pylon A (m)')]).toEqual([true, false]);
  });
});

test('the choices for a file serve for one with the same headings, and not for one that lacks any', async () => {
  const text = 'lat,lon,Pylon,frequency\n50,20,100,23';
  const first = await read(text, { columns: { height: 'Pylon' }, altitudeUnit: 'ft' });
  const again = (content, options = {}) => importData(bytesOf(content), 'next', options, { remembered: [first] });
  const next = await again(text.replace('100', '200'));
  expect([next.stations[0].heightM, remark(next, 'register.recalled').severity]).toEqual([60.96, 'caution']);
  expect((await again(text, { altitudeUnit: 'm' })).stations[0].heightM).toBe(100);
  expect(openOptions(await again(text.replace('Pylon', 'Height')))).toEqual(['altitudeUnit']);
});

test('a column that was chosen by its number is found again by its heading, where columns were moved, added or lost', async () => {
  const first = await read('lat,lon,Height (m),Pylon (m),Owner\n50,20,1,2,x', { columns: { height: '4' } });
  const next = bytesOf('Pylon (m),lat,lon,Height (m),Remark\n7,50,20,1,x');
  expect((await importData(next, 'next', {}, { remembered: [first] })).stations[0].heightM).toBe(7);
});

test('a table with many columns that were not understood says so', async () => {
  const tableOf = (extra) => `lat,lon,frequency,${extra}\n50,20,23,${extra.map(() => 7)}`;
  const many = await read(tableOf(['Q1', 'Q3', 'Q4', 'Q5', 'Q6', 'Q7']));
  expect(remark(many, 'register.many-unread')).toMatchObject({ severity: 'caution', values: { count: 6, total: 9 } });
  expect(remark(await read(tableOf(['Q1'])), 'register.many-unread')).toBeUndefined();
});
