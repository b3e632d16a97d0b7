import { InputError } from '../../../../common/errors.ts';
import { say } from '../../../../messages/values.ts';
import { parseAngle } from '../../../../study/text/coordinates.ts';
import { linesOf } from '../../../../study/text/lines.ts';
import { DAY_MS, parseClockMs, parseTime } from '../../../../study/text/times.ts';
import type { Format } from '../../source.ts';
import { type Altitudes, refuseOtherKinds, settleAltitudes, TrackBuilder } from '../../tracks.ts';

/** Time, latitude and longitude in degrees and thousandths of a minute, validity, pressure and GNSS altitudes. */
const FIX = /^B(\d\d)(\d\d)(\d\d)(\d\d)(\d{5})([NS])(\d{3})(\d{5})([EW])([AV])([-\d]\d{4})([-\d]\d{4})/i;
/** The header that says whether GNSS heights are above the ellipsoid or the geoid. Without it, loggers differ. */
const GNSS_DATUM = /^H[FOP]ALG[^:\n]{0,40}:\s*(ELL|GEO|MSL)/im;
const PRESSURE: Altitudes = { source: say('source.barometer'), unit: 'm', above: 'flight-level' };

export const igc: Format = {
  name: 'IGC',
  recognises: ({ head }) => /^H[FOP]DTE/im.test(head) && /^B\d{13}[NS]/im.test(head),
  read({ text, head }, reading) {
    refuseOtherKinds(reading);
    const [, day, month, year] = /^H[FOP]DTE\D*(\d\d)(\d\d)(\d\d)/im.exec(head) ?? [];
    let dayMs = parseTime(`${day}.${month}.${year}`, 'dmy');
    if (Number.isNaN(dayMs)) throw reading.refusal(say('format.igc-date'));
    // A logger with no satellite altitude writes zeros.
    const gnss = /^B.{29}(?!00000)[-\d]\d{4}/im.test(text);

    const track = new TrackBuilder(reading);
    let lastClockMs = 0;
    for (const row of linesOf(text)) {
      if (!/^B/i.test(row.text)) continue;
      reading.row(row.line, () => {
        const fix = FIX.exec(row.text);
        if (!fix) throw new InputError(say('format.igc-record'));
        const angle = (at: number, axis: 'lat' | 'lon'): number =>
          parseAngle(`${fix[at]} ${Number(fix[at + 1]) / 1000} ${fix[at + 2]}`, axis);
        const clockMs = parseClockMs(fix.slice(1, 4).join(':'));
        if (Number.isNaN(clockMs)) throw new InputError(say('format.igc-time'));
        if (clockMs < lastClockMs - DAY_MS / 2) dayMs += DAY_MS;
        lastClockMs = clockMs;
        const gnssM = fix[10].toUpperCase() === 'A' ? Number(fix[12]) : Number.NaN;
        track.add(angle(7, 'lon'), angle(4, 'lat'), gnss ? gnssM : Number(fix[11]), dayMs + clockMs);
      });
    }
    track.finish(undefined, () => settleAltitudes(reading, gnss ? gnssAltitudes(head) : PRESSURE));
  },
};

function gnssAltitudes(head: string): Altitudes {
  const datum = GNSS_DATUM.exec(head)?.[1].toUpperCase();
  return { source: say('source.gnss'), unit: 'm', above: datum === 'ELL' ? 'ellipsoid' : 'sea', assumed: !datum };
}
