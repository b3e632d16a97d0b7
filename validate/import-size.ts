// Imports files as large as users bring, each in its own process, and prints the CPU time and the peak memory.
import { execFileSync } from 'node:child_process';
import { importFile } from '../formats/import/index.ts';
import { workbookOf } from '../test/formats/import/support.ts';

const FIXES = 1_000_000;
const STATIONS = 200_000;

const lat = (i: number): string => (49 + i / 1e6).toFixed(6);
const time = (i: number): string => new Date(1_710_410_400_000 + 1000 * i).toISOString();
const site = (i: number): (string | number)[] => [`Site ${i}`, Number(lat(i)), 19.9, 30, 23_125.5, 20, 40.5, i % 360];
const REGISTER = ['Name', 'Lat', 'Lon', 'Height (m)', 'Frequency (MHz)', 'Power (dBm)', 'Gain (dBi)', 'Azimuth'];

function file(start: string, count: number, line: (i: number) => string, end = ''): Uint8Array {
  const blocks = Array.from({ length: count / 1000 }, (_, block) =>
    Buffer.from(Array.from({ length: 1000 }, (_, i) => line(1000 * block + i)).join('')),
  );
  return Buffer.concat([Buffer.from(start), ...blocks, Buffer.from(end)]);
}

const CASES: Record<string, [count: number, make: () => Uint8Array]> = {
  'CSV track': [
    FIXES,
    () =>
      file(
        `time,lat,lon,alt_ft${',other'.repeat(20)}\n`,
        FIXES,
        (i) => `${time(i)},${lat(i)},19.9,${i % 9000}.5${',1234.567'.repeat(20)}\n`,
      ),
  ],
  'GPX track': [
    FIXES,
    () =>
      file(
        '<gpx><trk><trkseg>',
        FIXES,
        (i) => `<trkpt lat="${lat(i)}" lon="19.9"><ele>900</ele><time>${time(i)}</time></trkpt>\n`,
        '</trkseg></trk></gpx>',
      ),
  ],
  'KML gx:Track': [
    FIXES,
    () =>
      file(
        '<kml><Placemark><gx:Track>',
        FIXES,
        (i) => `<when>${time(i)}</when><gx:coord>19.9 ${lat(i)} 900</gx:coord>\n`,
        '</gx:Track></Placemark></kml>',
      ),
  ],
  'CSV register': [STATIONS, () => file(`${REGISTER}\n`, STATIONS, (i) => `${site(i)}\n`)],
  'XLSX register': [
    STATIONS,
    () => workbookOf({ Sites: [REGISTER, ...Array.from({ length: STATIONS }, (_, i) => site(i))] }),
  ],
};

const [name] = process.argv.slice(2);
if (name === undefined) {
  for (const one of Object.keys(CASES))
    execFileSync(process.execPath, [...process.execArgv, import.meta.filename, one], { stdio: 'inherit' });
} else {
  const [count, make] = CASES[name];
  const bytes = make();
  const before = process.cpuUsage();
  const { tracks, stations } = await importFile(bytes, name);
  const { user, system } = process.cpuUsage(before);
  const lastLat = tracks[0]?.points[count - 1]?.[1] ?? stations[count - 1]?.lat;
  const right = lastLat === Number(lat(count - 1));
  const figures = `${Math.round(bytes.length / 1e6)} MB, ${((user + system) / 1e6).toFixed(1)} s of CPU, ${Math.round(process.resourceUsage().maxRSS / 1000)} MB at most`;
  console.log(`${name}, ${count} rows: ${figures}${right ? '' : ', MISREAD'}`);
  if (!right) process.exitCode = 1;
}
