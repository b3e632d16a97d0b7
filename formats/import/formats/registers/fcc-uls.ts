import { InputError } from '../../../../common/errors.ts';
import { round } from '../../../../common/numbers.ts';
import { type Note, note } from '../../../../messages/notes.ts';
import { joined, option, say } from '../../../../messages/values.ts';
import type { Station } from '../../../../study/schema/study.ts';
import { parseAngle } from '../../../../study/text/coordinates.ts';
import { linesOf } from '../../../../study/text/lines.ts';
import { parseDecimal } from '../../../../study/text/numbers.ts';
import type { Archive } from '../../archive.ts';
import { modelledBand, TAKE_FEWER } from '../../band.ts';
import type { Reading } from '../../reading.ts';
import { type Format, textOf } from '../../source.ts';
import { addSites, polarizationNamed, type Site } from '../../stations.ts';
import { convert, emissionMHz } from '../../units.ts';

/** The fields of each table of the FCC's Universal Licensing System, counted from 1. Field 2 is the licence. */
const HD = { status: 6 };
const LO = { location: 9, groundM: 19, lat: 20, lon: 24, name: 43 };
const PA = { callSign: 5, path: 7, txLocation: 8, txAntenna: 9, rxLocation: 10, rxAntenna: 11 };
const AN = { antenna: 7, location: 8, heightM: 12, polarization: 16, beamwidthDeg: 17, gainDbi: 18, path: 33 };
const FR = { location: 7, antenna: 8, mhz: 11, upperMHz: 12, eirpDbm: 21 };
const EM = { location: 6, antenna: 7, mhz: 8, designator: 10 };

const INACTIVE = (count: number): Note => note('info', 'format.fcc-inactive', { count });
const OUT_OF_BAND = (count: number): Note => note('info', 'format.fcc-out-of-band', { count, option: option('band') });
const NO_PATH = (count: number): Note => note('caution', 'format.fcc-no-path', { count });

/** A row whose fields are counted from 1. */
type Row = string[];

interface Channel {
  eirpDbm?: number;
  bandwidthMHz?: number;
}

export const fccUls: Format = {
  name: say('format.fcc'),
  recognises: ({ archive }) => archive !== undefined && tableName(archive, 'LO') !== undefined,
  async read(source, reading) {
    if ((reading.options.as ?? 'stations') !== 'stations') throw reading.refusal(say('format.fcc-only-stations'));
    const archive = source.archive as Archive;
    reading.result.origin = { administration: 'USA' };
    const lacking = ['PA', 'AN', 'FR'].filter((table) => !tableName(archive, table));
    if (lacking.length > 0) {
      throw reading.refusal(
        say('format.fcc-lacks', {
          files: joined(
            lacking.map((table) => `${table}.dat`),
            ', ',
          ),
        }),
      );
    }
    const each = async (table: string, visit: (row: Row, line: number) => void): Promise<void> => {
      const name = tableName(archive, table);
      const text = name ? textOf(await archive.read(name), reading) : '';
      // Remarks in the tables may run over several lines.
      for (const row of linesOf(text))
        if (row.text.startsWith(`${table}|`)) visit(['', ...row.text.split('|', 60)], row.line);
    };

    const { channels, licences } = await readChannels(each, reading);
    const locations = new Map<string, { row: Row; line: number }>();
    await each('LO', (row, line) => licences.has(row[2]) && locations.set(keyOf(row, LO.location), { row, line }));
    const antennas = new Map<string, Row>();
    await each('AN', (row) => {
      if (licences.has(row[2]))
        antennas.set(keyOf(row, AN.location, AN.antenna, AN.path), row).set(keyOf(row, AN.location, AN.antenna), row);
    });

    const unused = new Set(channels.keys());
    const locationLines = new Map<Station, number>();
    await each('PA', (path, line) => {
      const key = keyOf(path, PA.txLocation, PA.txAntenna);
      unused.delete(key);
      reading.row({ item: 'line', number: line, within: 'PA.dat' }, () => {
        for (const [mhz, channel] of channels.get(key) ?? []) {
          const ends = [
            [PA.txLocation, PA.txAntenna],
            [PA.rxLocation, PA.rxAntenna],
          ].map(([location, antenna]) => {
            const place = locations.get(keyOf(path, location));
            if (!place)
              throw new InputError(
                say('format.fcc-no-location', { location: path[location], callSign: path[PA.callSign] }),
              );
            const dish =
              antennas.get(keyOf(path, location, antenna, PA.path)) ?? antennas.get(keyOf(path, location, antenna));
            return { line: place.line, site: siteOf(place.row, dish ?? []) };
          });
          const stations = addLink(
            ends.map(({ site }) => site),
            `${path[PA.callSign]}-${path[PA.path]}-${mhz}`,
            mhz,
            channel,
            reading,
          );
          for (const [i, station] of stations.entries()) locationLines.set(station, ends[i].line);
        }
      });
    });
    for (const key of unused) reading.tally(NO_PATH, channels.get(key)?.size);
    reading.result.stations.sort((a, b) => (locationLines.get(a) ?? 0) - (locationLines.get(b) ?? 0));
    reading.note('info', 'format.fcc-links');
  },
};

/** The channels of each transmitting antenna, by frequency in MHz. Only their licences are read from other tables. */
async function readChannels(
  each: (table: string, visit: (row: Row, line: number) => void) => Promise<void>,
  reading: Reading,
): Promise<{ channels: Map<string, Map<number, Channel>>; licences: Set<string> }> {
  const [lowGHz, highGHz] = modelledBand(reading);
  const inactive = new Set<string>();
  await each('HD', (row) => row[HD.status] !== 'A' && inactive.add(row[2]));

  const channels = new Map<string, Map<number, Channel>>();
  const licences = new Set<string>();
  await each('FR', (row, line) => {
    const lowMHz = numberAt(row, FR.mhz);
    if (lowMHz === undefined)
      return reading.badRow({ item: 'line', number: line, within: 'FR.dat' }, say('format.fcc-no-frequency'));
    if (inactive.has(row[2])) return reading.tally(INACTIVE);
    const widthMHz = Math.max((numberAt(row, FR.upperMHz) ?? lowMHz) - lowMHz, 0);
    const mhz = lowMHz + widthMHz / 2;
    if (mhz < lowGHz * 1000 || mhz > highGHz * 1000) return reading.tally(OUT_OF_BAND);
    const key = keyOf(row, FR.location, FR.antenna);
    const known = channels.get(key) ?? new Map<number, Channel>();
    // A frequency is listed again for each modulation, and the strongest counts.
    known.set(mhz, {
      eirpDbm: greater(known.get(mhz)?.eirpDbm, numberAt(row, FR.eirpDbm)),
      bandwidthMHz: widthMHz || undefined,
    });
    channels.set(key, known);
    licences.add(row[2]);
  });
  await each('EM', (row) => {
    const channel = channels.get(keyOf(row, EM.location, EM.antenna))?.get(Number(row[EM.mhz]));
    if (channel)
      channel.bandwidthMHz = greater(channel.bandwidthMHz, emissionMHz(row[EM.designator] ?? '') || undefined);
  });
  return { channels, licences };
}

function addLink(
  [tx, rx]: Site[],
  id: string,
  mhz: number,
  { eirpDbm, bandwidthMHz }: Channel,
  reading: Reading,
): Station[] {
  const { gainDbi, polarization } = tx.fields;
  const shared = { frequencyGHz: convert(mhz, 'MHz', 'frequencyUnit'), bandwidthMHz, polarization };
  const powerDbm = eirpDbm === undefined || gainDbi === undefined ? undefined : round(eirpDbm - gainDbi, 6);
  Object.assign(tx.fields, shared, { id: `${id}-tx`, role: 'transmit', powerDbm });
  Object.assign(rx.fields, shared, { id: `${id}-rx`, role: 'receive' });
  return addSites(reading, [tx, rx], TAKE_FEWER);
}

function siteOf(location: Row, antenna: Row): Site {
  const angle = (axis: 'lat' | 'lon'): number =>
    parseAngle(
      location
        .slice(LO[axis], LO[axis] + 4)
        .join(' ')
        .trim(),
      axis,
    );
  return {
    groundM: numberAt(location, LO.groundM),
    fields: {
      id: '',
      name: location[LO.name] || undefined,
      lat: angle('lat'),
      lon: angle('lon'),
      heightM: numberAt(antenna, AN.heightM),
      // Zero stands for unknown.
      gainDbi: numberAt(antenna, AN.gainDbi) || undefined,
      beamwidthDeg: numberAt(antenna, AN.beamwidthDeg) || undefined,
      polarization: polarizationNamed(antenna[AN.polarization]),
    },
  };
}

function tableName({ names }: Archive, table: string): string | undefined {
  return names.find((name) => name.replace(/^.*\//, '').toUpperCase() === `${table}.DAT`);
}

function keyOf(row: Row, ...fields: number[]): string {
  return [2, ...fields].map((field) => row[field]).join('|');
}

function numberAt(row: Row, field: number): number | undefined {
  const value = parseDecimal(row[field] ?? '');
  return Number.isNaN(value) ? undefined : value;
}

function greater(a: number | undefined, b: number | undefined): number | undefined {
  return a === undefined || b === undefined ? (a ?? b) : Math.max(a, b);
}
