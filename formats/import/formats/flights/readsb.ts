import { InputError } from '../../../../common/errors.ts';
import { say } from '../../../../messages/values.ts';
import { isObject, type JsonObject } from '../../../../study/text/json.ts';
import type { Format } from '../../source.ts';
import { ON_GROUND, refuseOtherKinds, settleAltitudes, TrackBuilder } from '../../tracks.ts';

/** The traces of readsb and tar1090. An entry is `[seconds after the timestamp, lat, lon, feet or "ground", …]`. */
export const readsb: Format = {
  name: say('format.readsb'),
  recognises: ({ json }) => isObject(json) && Array.isArray(json.trace) && typeof json.timestamp === 'number',
  read({ json }, reading) {
    refuseOtherKinds(reading);
    const { trace, timestamp, r: registration, icao } = json as JsonObject & { trace: unknown[]; timestamp: number };
    const startS = timestamp > 1e11 ? timestamp / 1000 : timestamp;
    const track = new TrackBuilder(reading);
    for (const [i, entry] of trace.entries()) {
      reading.row({ item: 'entry', number: i + 1 }, () => {
        const [seconds, lat, lon, altitude] = Array.isArray(entry) ? entry : [];
        if (![seconds, lat, lon].every(Number.isFinite)) throw new InputError(say('format.readsb-entry'));
        if (altitude === 'ground') reading.tally(ON_GROUND);
        const feet = altitude === 'ground' ? 0 : typeof altitude === 'number' ? altitude : Number.NaN;
        track.add(lon, lat, feet, (startS + seconds) * 1000);
      });
    }
    const name = [registration, icao].find((one) => typeof one === 'string');
    track.finish(name, () =>
      settleAltitudes(reading, { source: say('source.transponder'), unit: 'ft', above: 'flight-level' }),
    );
  },
};
