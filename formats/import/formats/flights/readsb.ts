import { InputError } from '../../../../common/errors.ts';
import { geoidHeightM } from '../../../../common/geoid.ts';
import { FOOT_M, round } from '../../../../common/numbers.ts';
import { say } from '../../../../messages/values.ts';
import { inRange } from '../../../../study/text/coordinates.ts';
import { isObject, type JsonObject } from '../../../../study/text/json.ts';
import type { Format } from '../../source.ts';
import { refuseOtherKinds, settleAltitudes, TrackBuilder } from '../../tracks.ts';

/** A flag of an entry: its altitude is above the ellipsoid, as the aircraft sent no pressure altitude. */
const GEOMETRIC = 8;

/** The traces of readsb and tar1090. An entry is `[seconds after the timestamp, lat, lon, feet or "ground", …]`. */
export const readsb: Format = {
  name: say('format.readsb'),
  recognises: ({ json }) => isObject(json) && Array.isArray(json.trace) && typeof json.timestamp === 'number',
  read({ json }, reading) {
    refuseOtherKinds(reading);
    const { trace, timestamp, r: registration, icao } = json as JsonObject & { trace: unknown[]; timestamp: number };
    const startS = timestamp > 1e11 ? timestamp / 1000 : timestamp;
    const flown = trace.filter((entry) => Array.isArray(entry) && typeof entry[3] === 'number');
    const above = flown.length > 0 && flown.every(isGeometric) ? 'ellipsoid' : 'flight-level';
    const track = new TrackBuilder(reading);
    for (const [i, entry] of trace.entries()) {
      reading.row({ item: 'entry', number: i + 1 }, () => {
        const [seconds, lat, lon, altitude] = Array.isArray(entry) ? entry : [];
        if (![seconds, lat, lon].every(Number.isFinite)) throw new InputError(say('format.readsb-entry'));
        let feet: number | 'ground' = altitude === 'ground' || typeof altitude === 'number' ? altitude : Number.NaN;
        // Among pressure altitudes, one above sea level is the nearest that can be had.
        if (above !== 'ellipsoid' && typeof feet === 'number' && isGeometric(entry)) {
          feet = round(feet - geoidHeightM(inRange(lat, 'lat'), inRange(lon, 'lon')) / FOOT_M, 0);
          reading.note('info', 'flight.geoid');
        }
        track.add(lon, lat, feet, (startS + seconds) * 1000);
      });
    }
    const name = [registration, icao].find((one) => typeof one === 'string');
    track.finish(name, () => settleAltitudes(reading, { source: say('source.transponder'), unit: 'ft', above }));
  },
};

function isGeometric(entry: unknown): boolean {
  return Array.isArray(entry) && typeof entry[6] === 'number' && (entry[6] & GEOMETRIC) !== 0;
}
