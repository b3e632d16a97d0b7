import { expect, test } from 'vitest';
import { read } from './support.ts';

const near = (value) => expect.closeTo(value, 6);
const PLACE = { lat: near(49 + 36 / 60 + 12 / 3600), lon: near(-(19 + 54 / 60 + 36 / 3600)) };

test.each([
  ['Lat (DD.MMSS),Lon (DD.MMSS)', '49.3612,-19.5436'],
  ['Lat (DDMMSS),Lon (DDDMMSS)', '493612,0195436W'],
  ['Lat (DDMM.MMMM),Lon (DDDMM.MMMM)', '4936.2,-1954.6'],
  ['Lat (rad),Lon (rad)', '0.865741487,-0.347495054'],
  ['Lat (degE7),Lon (degE7)', '496033333,-199100000'],
  ['"Coordinates (lon, lat)"', '"-19.91, 49.6033333"'],
  ['"Coordinates (lon, lat)"', '"49.6033333 N, 19.91 W"'],
  [
    'SID_LAT_N_S,SID_LAT_DEG,SID_LAT_MIN,SID_LAT_SEC,SID_LON_E_W,SID_LON_DEG,SID_LON_MIN,SID_LON_SEC',
    'N,49,36,12,W,19,54,36',
  ],
])('a place under %s is read as its heading says', async (header, cells) => {
  expect((await read(`Name,${header}\na,${cells}\n`)).stations).toMatchObject([PLACE]);
});

test.each([
  ['Site height (m),Antenna height (m)', '520,30', { heightM: 30 }],
  ['Height (m),Antenna height (m)', '520,30', { heightM: 30 }],
  ['Azimuth (gon)', '100', { pointing: { azimuthDeg: 90 } }],
  ['Azimuth (mils)', '1600', { pointing: { azimuthDeg: 90 } }],
])('a station with %s gets the right value', async (header, cells, fields) => {
  expect((await read(`Name,Lat,Lon,${header}\na,49,20,${cells}\n`)).stations).toMatchObject([fields]);
});

test("a site's height is its ground, and not its antenna", async () => {
  const [station] = (await read('Name,Lat,Lon,Site height ASL (m)\na,49,20,520\n')).stations;
  expect([station.heightM, station.altitudeM]).toEqual([undefined, undefined]);
});

test('a column of units gives each row its own', async () => {
  const csv = 'NAME,LAT,LON,POWER,POWER_UNIT\na,49,20,1,W\nb,49,20,20,dBm\nc,49,20,20,dBuV\n';
  const { stations, badRows, questions } = await read(csv);
  expect([stations.map(({ powerDbm }) => powerDbm), questions]).toEqual([[30, 20], []]);
  expect(badRows[0].message).toMatch(/line 4.*"dBuV", is not known/);
});

test('a magnetic azimuth is pointed out, and so is each column that one answer serves', async () => {
  const csv = 'Name,Lat,Lon,Azimuth (magnetic),Height,Diameter\na,49,20,90,100,2\n';
  const notes = (await read(csv, { altitudeUnit: 'ft' })).notes.join('\n');
  expect(notes).toMatch(/magnetic north/);
  expect(notes).toMatch(/"Diameter" names no unit, and was read in ft/);
});

test('rows in several UTM zones are not read in one', async () => {
  const csv = 'Name,Zone,Easting,Northing\na,34U,500000,5400000\nb,33U,500000,5400000\n';
  await expect(read(csv, { crs: 'EPSG:32634' })).rejects.toThrow(/several zones \(34, 33\)/);
});

test('the O of a longitude, east in German and west in French, is not guessed at', async () => {
  expect((await read(`Name;Lat;Lon\na;48°36' N;2°54' O\n`)).badRows[0].message).toMatch(/Write E or W/);
});

test.each(['Time (UTC+2)', 'Time [CEST]'])('times under %s are in that zone', async (heading) => {
  const csv = `${heading},Lat,Lon,Alt (m)\n2024-07-01 10:00,49,20,900\n2024-07-01 10:01,49,20.1,900\n`;
  expect((await read(csv)).tracks[0].times).toEqual(['2024-07-01T08:00:00Z', '2024-07-01T08:01:00Z']);
});

test("a drone's log with a group before each heading is a track", async () => {
  const header =
    'CUSTOM.date [local],CUSTOM.updateTime [local],OSD.latitude,OSD.longitude,OSD.height [ft],OSD.altitude [ft]';
  const csv = `${header}\n1/20/2024,10:00:00 AM,49,20,10,1000\n1/20/2024,10:00:01 AM,49.001,20,20,2000\n`;
  expect((await read(csv)).tracks[0].points.map((point) => point[2])).toEqual([304.8, 609.6]);
});
