import { describe, expect, test } from 'vitest';
import { refuseOpenQuestions } from '../../../formats/import/merge.ts';
import { REGISTER_CSV, TRACK_CSV } from './samples.ts';
import { ENCODINGS, openOptions, read, workbookOf } from './support.ts';

const station = async (csv, options?) => {
  const imported = await read(csv, options);
  expect([imported.questions, imported.badRows]).toEqual([[], []]);
  return imported.stations[0];
};
const track = async (csv, options?) => {
  const imported = await read(csv, options);
  expect([imported.questions, imported.badRows]).toEqual([[], []]);
  return imported.tracks[0];
};

describe('a table saved in another way', () => {
  const unquoted = (text, change) =>
    text.replace(/"[^"]*"|[^"]+/g, (part) => (part.startsWith('"') ? part : change(part)));
  const WAYS = {
    ...ENCODINGS,
    'semicolons and decimal commas': (text) => unquoted(text, (part) => part.replaceAll(',', ';').replaceAll('.', ',')),
    tabs: (text) => unquoted(text, (part) => part.replaceAll(',', '\t')),
    'padded cells': (text) => unquoted(text, (part) => part.replaceAll(',', ' , ')),
    'a header in capitals': (text) => text.replace(/.*/, (line) => line.toUpperCase()),
    'blank rows': (text) => text.replaceAll('\n', '\n\n,,,\n'),
    'a title and a footnote': (text) =>
      `Survey of March, 2024\nLatitude and longitude on WGS 84\n\n${text}* Not all were checked\n`,
    'a row of totals': (text) => `${text}Total,13.4874,-9.8824,75.5\n`,
    'a repeated header': (text) => text + text.split('\n')[0],
    "Excel's hint of the delimiter": (text) => `sep=,\n${text}`,
  };

  test.each(Object.keys(WAYS))('%s gives the same register and the same track', async (way) => {
    expect((await read(WAYS[way](REGISTER_CSV))).stations).toEqual([
      {
        id: 'Zürich €',
        name: 'Zürich €',
        type: 'fixed-link',
        lat: 47.4123,
        lon: 8.5417,
        heightM: 30.5,
        frequencyGHz: 23.1255,
        powerDbm: 20,
        gainDbi: 40.2,
        pointing: { azimuthDeg: 135.5 },
      },
      expect.objectContaining({ name: 'Café, Süd', lat: -33.9249, lon: -18.4241, powerDbm: 17.5 }),
    ]);
    expect(await track(WAYS[way](TRACK_CSV))).toMatchObject({
      points: [
        [19.9, 49.6, 304.8],
        [19.95, 49.65, 762.1524],
        [-20, 49.7, 3810],
      ],
      times: ['2024-03-14T10:00:00Z', '2024-03-14T10:01:00Z', '2024-03-14T13:02:30Z'],
    });
  });

  test('a code page other than Windows-1252 is said aloud, and can be given', async () => {
    const bytes = Buffer.from('name,lat,lon\n\xa3\xf3d\x9f,51.8,19.5', 'latin1');
    expect((await read(bytes)).notes.join()).toMatch(/Windows-1252/);
    expect((await station(bytes, { encoding: 'windows-1250' })).name).toBe('Łódź');
  });
});

describe('registers', () => {
  test.each([
    ['lat,lon', `49°36'N,19°54'W`],
    ['Lat D,Lat M,Lat S,N/S,Lon D,Lon M,Lon S,E/W', '49,36,0,N,19,54,0,W'],
    ['lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec', '49,36,0,-19,54,0'],
    ['Latitude,,,,Longitude,,,\nDeg,Min,Sec,Dir,Deg,Min,Sec,Dir', '49,36,0,N,19,54,0,W'],
    ['Latitude,,,Longitude,,', '49,36,0,-19,54,0'],
    ['A,Lat,B,Lon', 'N,49.6,W,19.9'],
    ['lat_deg,lat_min,lon_deg,lon_min\n-,-,-,-', '49,3.6E+01,-19,54'],
    ['Latitude,NS,Longitude,EW', '49.6,N,19.9,W'],
    ['Latitude (°N),Longitude (°W)', '49.6,19.9'],
    ['Coordinates', '"49.6, -19.9"'],
    ['X,Y', '-19.9,49.6'],
    ['Szerokość;Długość', '49,6;340,1'],
    ['WKT,name', 'POINT (-19.9 49.6),a'],
  ])('the columns %j give a place', async (header, row) => {
    expect(await station(`${header}\n${row}\n`)).toMatchObject({
      lat: expect.closeTo(49.6, 9),
      lon: expect.closeTo(-19.9, 9),
    });
  });

  test('an MGRS reference on a central meridian at the equator gives that place', async () => {
    expect(await station('Site,MGRS\nA,31N EA 00000 00000')).toMatchObject({
      lat: expect.closeTo(0, 4),
      lon: expect.closeTo(3, 4),
    });
  });

  test('eastings and northings ask for their system', async () => {
    const csv = 'name,easting,northing\nA,500000,0';
    expect(openOptions(await read(csv))).toEqual(['crs']);
    expect(await station(csv, { crs: 'EPSG:32634' })).toMatchObject({ lat: 0, lon: 21 });
  });

  test.each([
    ['Tx power (W)', '2', { powerDbm: expect.closeTo(33.0103, 4) }],
    ['power_mW', '100', { powerDbm: 20 }],
    ['Power', '-5 dBW', { powerDbm: 25 }],
    ['EIRP dBW,Gain,Feeder loss (dB)', '25,40,2', { powerDbm: 17, gainDbi: 40, feederLossDb: 2 }],
    ['Antenna gain [dBd]', '30', { gainDbi: 32.15 }],
    ['Antenna height (ft AGL)', '100', { heightM: 30.48 }],
    ['Antenna height (m AMSL)', '812', { altitudeM: 812 }],
    ['Frequency', '23125', { frequencyGHz: 23.125 }],
    ['Frequency', '23.125', { frequencyGHz: 23.125 }],
    ['FREQKHZ,BWKHZ', '"23,125,000",3500', { frequencyGHz: 23.125, bandwidthMHz: 3.5 }],
    ['Emission', '28M0D7W', { bandwidthMHz: 28 }],
    ['Tx freq MHz,Rx freq MHz', '22600,23608', { txFrequencyGHz: 22.6, rxFrequencyGHz: 23.608 }],
    [
      'Azimuth,Elevation,Pol',
      '90,2.5,V',
      { pointing: { azimuthDeg: 90, elevationDeg: 2.5 }, polarization: 'vertical' },
    ],
    ['Antenna azimuth,Antenna elevation', '90,2.5', { pointing: { azimuthDeg: 90, elevationDeg: 2.5 } }],
    ['Name,Timestamp', 'A,2024-03-14 10:00', { name: 'A' }],
    ['Type', 'M2114-S1-Ground', { type: 'm2114-s1-ground' }],
  ])("%j is put into the study's units", async (header, row, fields) => {
    expect(await station(`lat,lon,${header}\n49.6,19.9,${row}`)).toMatchObject(fields);
  });

  test("a power density, a site's altitude, a foreign type and a sector's number are not taken for fields", async () => {
    const csv = 'Name,lat,lon,Power (dBW/MHz),Altitude (m),Type,Sector\nA,49.6,19.9,-20,812,Mast,3';
    expect(await station(csv)).toEqual({ id: 'A', name: 'A', type: 'fixed-link', lat: 49.6, lon: 19.9 });
  });

  test('units that cannot be known are asked for, by their flags', async () => {
    const csv = 'lat,lon,height,power,bandwidth\n49.6,19.9,100,10,28';
    const imported = await read(csv);
    expect(() => refuseOpenQuestions(imported)).toThrow(/"height"\? Give --altitude-unit m\|ft/);
    expect(openOptions(imported).sort()).toEqual(['altitudeUnit', 'bandwidthUnit', 'powerUnit']);
    expect(await station(csv, { altitudeUnit: 'ft', powerUnit: 'w', bandwidthUnit: 'mhz' })).toMatchObject({
      heightM: 30.48,
      powerDbm: 40,
      bandwidthMHz: 28,
    });
  });

  test('1.500 is read as the other numbers show, and is asked about if none does', async () => {
    expect((await station('lat;lon;height m\n49,6;19,9;1.500')).heightM).toBe(1500);
    expect((await station('lat;lon;height m\n49.6;19.9;1.500')).heightM).toBe(1.5);
    expect(openOptions(await read('lat;lon;height m\n49;19;1.500'))).toEqual(['decimal']);
  });

  test.each([
    'Link ID,Lat A,Lon A,Height A (m),Lat B,Lon B,Height B (m),Freq A (GHz),Freq B (GHz),Gain (dBi)',
    'id,tx_lat,tx_lon,tx_height_m,rx_lat,rx_lon,rx_height_m,tx_freq_ghz,rx_freq_ghz,gain_dbi',
    'ID,Site 1 Latitude,Site 1 Longitude,Site 1 height m,Site 2 Latitude,Site 2 Longitude,Site 2 height m,Go frequency,Return frequency,Gain',
  ])('a row under %j is two stations that point at each other', async (header) => {
    expect((await read(`${header}\nL7,0,10,20,0,10.1,35,22.6,23.6,40`)).stations).toMatchObject([
      {
        id: 'L7-a',
        partner: 'L7-b',
        lon: 10,
        heightM: 20,
        txFrequencyGHz: 22.6,
        rxFrequencyGHz: 23.6,
        gainDbi: 40,
        pointing: { azimuthDeg: 90 },
      },
      {
        id: 'L7-b',
        partner: 'L7-a',
        lon: 10.1,
        heightM: 35,
        txFrequencyGHz: 23.6,
        rxFrequencyGHz: 22.6,
        gainDbi: 40,
        pointing: { azimuthDeg: 270 },
      },
    ]);
  });

  test('bad rows are listed with their line and cause, and good rows are kept', async () => {
    const csv =
      'Name,Latitude,Longitude,Height (m)\n"two\nlines",1,1,5\n\nb,95.2,19,5\n"open,2,2,5\nc,3,3,high\nd,49,6,19,9,5\ne,0,0,5\nf,4,4,-7\ng,5,5,5\n';
    const { stations, badRows } = await read(csv, {}, 'links.csv');
    expect(stations.map(({ name }) => name)).toEqual(['two\nlines', 'g']);
    expect(badRows.toSorted((a, b) => a.line - b.line).map(({ message }) => message)).toEqual([
      'links.csv, line 5, "Latitude": 95.2 is outside −90 to 90. Are latitude and longitude swapped?',
      'links.csv, line 6: a quote is never closed.',
      'links.csv, line 7, "Height (m)": "high" is not a number.',
      expect.stringMatching(/line 8: it has 6 cells under 4 headings/),
      expect.stringMatching(/line 9: it is at 0, 0/),
      expect.stringMatching(/line 10, heightM: -7 m is outside 0 m to/),
    ]);
  });

  test('swapped latitudes and longitudes give a message that suggests so, not an empty map', async () => {
    const imported = await read('lat,lon\n151.2,-33.9\n150.1,-34');
    expect(() => refuseOpenQuestions(imported)).toThrow(/swapped/);
  });

  test('the values that were defaulted are counted', async () => {
    const { defaulted } = await read('lat,lon,height m\n1,1,5\n2,2,');
    expect(defaulted).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ field: 'type', count: 2 }),
        expect.objectContaining({ field: 'heightM', count: 1 }),
      ]),
    );
  });

  test('a preview gives the headings, the first rows and the columns in use, and those can be changed', async () => {
    const csv = 'Site,Nord,Ost,Mast\nA,49.6,19.9,12';
    const asked = await read(csv);
    expect(asked).toMatchObject({
      table: { headers: ['Site', 'Nord', 'Ost', 'Mast'], rows: [['A', '49.6', '19.9', '12']] },
      questions: [{ option: 'columns' }],
    });
    const answered = await read(csv, { columns: { Latitude: 'nord', lon: '3', heightM: 'Mast', name: 'none' } });
    expect(answered.stations).toEqual([{ id: 'file-1', type: 'fixed-link', lat: 49.6, lon: 19.9, heightM: 12 }]);
    expect(answered.table.fields).toContainEqual({ field: 'lat', label: 'Latitude', columns: [2] });
    await expect(read(csv, { columns: { lat: 'Nrd' } })).rejects.toThrow(/no column "Nrd". Did you mean "Nord"/);
    await expect(read(csv, { columns: { lattitude: 'Nord' } })).rejects.toThrow(/"lattitude" is not a field/);
  });

  test('a list of corners is an area', async () => {
    const { areas } = await read('lat,lon\n49,19\n49,20\n50,20', { as: 'area' });
    expect(areas[0].geometry).toEqual({
      type: 'Polygon',
      coordinates: [
        [
          [19, 49],
          [20, 49],
          [20, 50],
          [19, 49],
        ],
      ],
    });
  });
});

describe('tracks', () => {
  test('one flight in feet, metres and flight levels has the same altitudes', async () => {
    for (const [header, cell] of [
      ['alt_ft', '10000'],
      ['Altitude (m)', '3048'],
      ['FL', '100'],
      ['altitude', 'FL100'],
      ['altitude', '"10,000 ft"'],
    ]) {
      expect((await track(`lat,lon,${header}\n49.6,19.9,${cell}`)).points).toEqual([[19.9, 49.6, 3048]]);
    }
  });

  test("OpenSky's own export is in metres and Unix seconds, with a track for each aircraft", async () => {
    const csv =
      'time,icao24,lat,lon,velocity,callsign,baroaltitude,geoaltitude\n1710410400,aaa111,49.6,19.9,200,X,1000,1100\n1710410400,bbb222,10,10,200,Y,5000,5100\n1710410410,aaa111,,,200,X,1000,1100\n1710410420,aaa111,49.7,20,200,X,1200,1300';
    expect((await read(csv)).tracks).toMatchObject([
      {
        id: 'aaa111',
        points: [
          [19.9, 49.6, 1100],
          [20, 49.7, 1300],
        ],
        times: ['2024-03-14T10:00:00Z', '2024-03-14T10:00:20Z'],
      },
      { id: 'bbb222', points: [[10, 10, 5100]] },
    ]);
  });

  test('fixes at 0, 0 are dropped, gaps are filled and the order is mended, and each is said', async () => {
    const { tracks, notes } = await read(
      'time,lat,lon,alt m\n1710410430,3,3,300\n1710410425,0,0,0\n1710410420,2,2,\n1710410410,1,1,100',
    );
    expect(tracks[0].points).toEqual([
      [1, 1, 100],
      [2, 2, 200],
      [3, 3, 300],
    ]);
    expect(notes.join(' ')).toMatch(/were sorted.*Dropped 1 fix at 0, 0.*1 fix with no altitude/);
  });

  test.each([
    ['date,time,UTC offset', '14/03/2024,12:00:00,+02:00'],
    ['Date,Time', '3/14/24,10:00 AM'],
    ['Date', '14 Mar 2024 10:00'],
    ['timestamp', '1710410400000'],
    ['time', '20240314100000'],
  ])('%j gives a time', async (header, row) => {
    expect((await track(`${header},lat,lon,alt m\n${row},49.6,19.9,100`)).times).toEqual(['2024-03-14T10:00:00Z']);
  });

  test('a date that can be read in two ways is asked about', async () => {
    const csv = 'time,lat,lon,alt m\n01/02/2024 10:00,49.6,19.9,100';
    expect(openOptions(await read(csv))).toEqual(['dateOrder']);
    expect((await track(csv, { dateOrder: 'mdy' })).times).toEqual(['2024-01-02T10:00:00Z']);
  });

  test('times of day run on past midnight', async () => {
    const { times } = await track('time lat lon alt_m\n23:59:50  1 1 5\n00:00:10  2 2 5');
    expect(Date.parse(times[1]) - Date.parse(times[0])).toBe(20_000);
  });

  test('a last line that was cut in the middle of a number is not read', async () => {
    const { tracks, badRows } = await read(
      `time,lat,lon,alt m,speed\n${'1710410400,49.6,19.9,1000,5\n'.repeat(5)}1710410460,49.6,19.9,10`,
    );
    expect([tracks[0].points.length, badRows[0].line]).toEqual([5, 7]);
  });
});

describe('workbooks', () => {
  const sites = [
    ['Register'],
    [],
    ['Name', 'Lat', 'Lon', 'Frequency (GHz)'],
    ['A', 49.6, '19,9', 23.125],
    ['B', 95, 1, 23],
  ];

  test('the sheet with places is read, and a bad row has its number', async () => {
    const { stations, badRows } = await read(workbookOf({ Notes: [['Read me']], Sites: sites }));
    expect(stations).toMatchObject([{ id: 'A', lat: 49.6, lon: 19.9, frequencyGHz: 23.125 }]);
    expect(badRows[0].message).toMatch(/row 5, "Lat"/);
  });

  test('of several sheets with places, the one wanted is asked for', async () => {
    const workbook = workbookOf({
      North: sites,
      South: [
        ['lat', 'lon'],
        [-10, 5],
      ],
    });
    expect((await read(workbook)).questions).toMatchObject([{ option: 'part', values: ['North', 'South'] }]);
    expect((await station(workbook, { part: 'south' })).lat).toBe(-10);
  });

  test('runs of rich text keep the space between them, and cells need no address', async () => {
    const text = (runs) => `<c t="inlineStr"><is>${runs}</is></c>`;
    const header = ['name', 'lat', 'lon'].map((name) => text(`<t>${name}</t>`)).join('');
    const name = text('<r><t xml:space="preserve">Hill </t></r><r><t>top</t></r><rPh><t>x</t></rPh>');
    const workbook = workbookOf({
      A: `<row>${header}</row><row>${name}<c><f>1+1</f><v>2</v></c><c><v>3</v></c></row>`,
    });
    expect(await station(workbook)).toMatchObject({ name: 'Hill top', lat: 2, lon: 3 });
  });

  test('date cells are times', async () => {
    const workbook = workbookOf({
      Log: [
        ['Time', 'Lat', 'Lon', 'Alt (m)'],
        [{ day: 45365 + 10 / 24 }, 1, 1, 5],
      ],
    });
    expect((await track(workbook)).times).toEqual(['2024-03-14T10:00:00Z']);
  });
});
