/** A small made-up file of each format. */

const degrees = (count, line) => Array.from({ length: count }, (_, angle) => line(angle)).join('\n');
/** Falls by 0.2 dB a degree on both sides of the axis. */
const lossAt = (angle) => Math.min(angle, 360 - angle) / 5;

export const TRACK_CSV = `time,latitude,longitude,altitude (ft)
2024-03-14 10:00:00,49.6,19.9,1000
2024-03-14 10:01:00,49.65,19.95,2500.5
2024-03-14 13:02:30,49.7,-20,12500
`;

export const REGISTER_CSV = `Name,Latitude,Longitude,Height (m),Frequency (MHz),Power (dBW),Gain (dBi),Azimuth
Zürich €,47.4123,8.5417,30.5,23125.5,-10,40.2,135.5
"Café, Süd",-33.9249,-18.4241,45,25500,-12.5,42.5,359
`;

export const GPX = `<?xml version="1.0" encoding="UTF-8"?>
<gpx version="1.1"><trk><name>Vol d'été</name><trkseg>
<trkpt lat="49.6" lon="19.9"><ele>1000</ele><time>2024-03-14T10:00:00Z</time></trkpt>
<trkpt lat="49.7" lon="20"><ele>2000</ele><time>2024-03-14T10:01:00Z</time></trkpt>
</trkseg><trkseg>
<trkpt lat="49.8" lon="20.1"><ele>3000</ele><time>2024-03-14T12:02:00+02:00</time></trkpt>
</trkseg></trk></gpx>
`;

export const KML = `<?xml version="1.0" encoding="UTF-8"?>
<kml xmlns:gx="http://www.google.com/kml/ext/2.2"><Document>
<Placemark><name>Vallée &amp; co</name><Polygon>
<outerBoundaryIs><LinearRing><coordinates>19,49 20,49 20, 50 19,49</coordinates></LinearRing></outerBoundaryIs>
<innerBoundaryIs><LinearRing><coordinates>19.6,49.1 19.9,49.1 19.9,49.4</coordinates></LinearRing></innerBoundaryIs>
</Polygon></Placemark>
<Placemark><name>Mât</name><ExtendedData><Data name="Frequency (GHz)"><value>23.125</value></Data></ExtendedData>
<Point><altitudeMode>relativeToGround</altitudeMode><coordinates>19.5,49.2,25</coordinates></Point></Placemark>
</Document></kml>
`;

export const KML_TRACK = `<kml><Placemark><gx:Track><altitudeMode>relativeToGround</altitudeMode>
<when>2024-03-14T10:00:00Z</when><when>2024-03-14T10:01:00Z</when><when>2024-03-14T10:02:00Z</when>
<gx:coord>19.9 49.6 100</gx:coord><gx:coord/><gx:coord>20 49.7 120</gx:coord>
</gx:Track></Placemark></kml>`;

export const ICARTT = `17, 1001
N/A
N/A
N/A
N/A
1, 1
2024, 03, 14, 2024, 04, 01
1
Start_UTC, seconds
3
1, 1, 0.1
-9999, -9999, -9999
Latitude_NAV, deg
Longitude_NAV, deg
Pressure_Altitude, ft
0
0
86399, 49.6, 340.1, 10000
86400, -9999, -9999, 15000
86401, 49.7, 340.2, -9999
86402, 49.8, 340.3, 30000
`;

export const IWG1 = `IWG1,2024-03-14T10:00:00,49.6,19.9,,,1000,,1.2
IWG1,2024-03-14T10:00:01,49.7,20.0,,,2000,,1.2
`;

export const IGC = `AXXX001
HFDTEDATE:140324,01
B2359594936000N01954000EA0090001000
B0000014942000S02000000WA0190002000
`;

export const WAYPOINTS = `QGC WPL 110
0\t1\t0\t16\t0\t0\t0\t0\t49.5\t19.8\t400\t1
1\t0\t3\t22\t0\t0\t0\t0\t0\t0\t30\t1
2\t0\t3\t16\t0\t0\t0\t0\t49.6\t19.9\t100\t1
3\t0\t0\t201\t0\t0\t0\t0\t10\t10\t0\t1
4\t0\t0\t19\t0\t0\t0\t0\t49.7\t20\t900\t1
`;

export const PLAN = JSON.stringify({
  fileType: 'Plan',
  mission: {
    plannedHomePosition: [49.5, 19.8, 400],
    items: [
      { command: 16, frame: 10, params: [0, 0, 0, null, 49.6, 19.9, 80] },
      { TransectStyleComplexItem: { Items: [{ command: 16, frame: 10, params: [0, 0, 0, null, 49.7, 20, 90] }] } },
      { complexItemType: 'StructureScan' },
    ],
  },
});

export const READSB = JSON.stringify({
  icao: 'abc123',
  timestamp: 1710410400,
  trace: [
    [0, 49.6, 19.9, 'ground'],
    [60, 49.7, 20, 1000],
  ],
});

export const GEOJSON = JSON.stringify({
  type: 'FeatureCollection',
  features: [
    {
      type: 'Feature',
      properties: { name: 'Survey', coordTimes: ['2024-03-14T10:00:00Z', '2024-03-14T10:01:00Z'] },
      geometry: {
        type: 'LineString',
        coordinates: [
          [179.5, -17, 1000],
          [-179.5, -17, 2000],
        ],
      },
    },
  ],
});

export const MSI = `NAME Dish
FREQUENCY 23 GHz
GAIN 36
HORIZONTAL 360
${degrees(360, (angle) => `${angle} ${lossAt(angle)}`)}
VERTICAL 360
${degrees(360, (angle) => `${angle} ${angle === 350 ? 0.5 : 2 * lossAt(angle)}`)}
`;

export const NSMA = `REVNUM:,NSMA WG16.99.050
ANTMAN:,Maker
MODNUM:,D-23
GUNITS:,DBI/DBR
MDGAIN:,40.5 ! mid-band
PATFRE:,23000
NUMCUT:,3
PATCUT:,AZ
POLARI:,H/H
NUPOIN:,5
-180,-60,
-10,-30,
0,0,
10,-25,
180,-65,
PATCUT:,AZ
POLARI:,H/V
NUPOIN:,2
-180,-31
180,-30
PATCUT:,EL
POLARI:,V/V
NUPOIN:,3
-5,-10
0,0
5,-20
ENDFIL:,EOF
`;

export const SPLAT = `0\n${degrees(360, (angle) => `${angle}\t${angle === 0 ? 1 : 0.1}`)}\n`;

export const RADIO_MOBILE = `${degrees(360, (angle) => -lossAt(angle))}\n`;

const row = (table, fields) =>
  Array.from({ length: 45 }, (_, i) => ({ 1: table, 2: 7, 5: 'WXYZ1', ...fields })[i + 1] ?? '').join('|');

export const ULS = {
  'LO.dat': [
    row('LO', { 9: 1, 19: 100, 20: 40, 21: 0, 22: 0, 23: 'N', 24: 100, 25: 0, 26: 0, 27: 'W' }),
    row('LO', { 9: 2, 19: 100, 20: 40, 21: 6, 22: 0, 23: 'N', 24: 100, 25: 0, 26: 0, 27: 'W' }),
  ].join('\r\n'),
  'PA.dat': row('PA', { 7: 1, 8: 1, 9: 1, 10: 2, 11: 1 }),
  'AN.dat': [row('AN', { 7: 1, 8: 1, 12: 20, 18: 40, 33: 1 }), row('AN', { 7: 1, 8: 2, 12: 20, 18: 35, 33: 1 })].join(
    '\r\n',
  ),
  'FR.dat': [row('FR', { 7: 1, 8: 1, 11: 23000, 21: 55 }), row('FR', { 7: 1, 8: 1, 11: 11000, 21: 60 })].join('\r\n'),
  'EM.dat': row('EM', { 6: 1, 7: 1, 8: 23000, 10: '50M0D7W' }),
};

/** One point at 19.9 E, 49.6 N, whose NAME is Łódź in Windows-1250. */
export function shapefileParts() {
  const shp = Buffer.alloc(128);
  shp.writeInt32BE(9994, 0);
  shp.writeInt32BE(64, 24);
  shp.writeInt32LE(1, 32);
  shp.writeInt32BE(10, 104);
  shp.writeInt32LE(1, 108);
  shp.writeDoubleLE(19.9, 112);
  shp.writeDoubleLE(49.6, 120);
  const dbf = Buffer.alloc(70);
  dbf.writeUInt32LE(1, 4);
  dbf.writeUInt16LE(65, 8);
  dbf.writeUInt16LE(5, 10);
  dbf.write('NAME\0\0\0\0\0\0\0C\0\0\0\0\x04', 32, 'latin1');
  dbf.write('\r \xa3\xf3d\x9f', 64, 'latin1');
  return { 'sites.SHP': shp, 'sites.dbf': dbf, 'sites.cpg': '1250' };
}
