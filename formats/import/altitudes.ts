import { geoidHeightM } from '../../common/geoid.ts';
import { round } from '../../common/numbers.ts';
import { option, say, type Value } from '../../messages/values.ts';
import type { Track } from '../../study/schema/track.ts';
import { type OptionValue, selectKey } from './options.ts';
import type { Reading } from './reading.ts';

/** What a study's altitudes can be above. */
export type Above = NonNullable<Track['above']>;
/** What a file's can be above. */
export type VerticalDatum = OptionValue<'above'>;

/** Which altitude a format gives. */
export interface Altitudes {
  /** Such as `the column "AltMSL"`. */
  source: Value;
  unit: OptionValue<'altitudeUnit'>;
  /** The file's own unit, where the reader has turned it into `unit`. */
  writtenIn?: Value;
  above: VerticalDatum;
  /** The file does not say what they are above. */
  assumed?: boolean;
}

/** The unit and the datum to use, after the user's options. Says which they are. */
export function settleAltitudes(reading: Reading, stated: Altitudes): Altitudes {
  const { source } = stated;
  const unit = reading.choose('altitudeUnit', stated.unit, say('reason.source', { source }));
  const open = stated.assumed && unit !== 'fl' && reading.options.above === undefined;
  const homeGiven = reading.options.homeM !== undefined;
  const likely = unit === 'fl' ? 'flight-level' : open && homeGiven ? 'take-off' : stated.above;
  const above = reading.choose('above', likely, open ? 'reason.assumed' : 'reason.file');
  const unitName = (unit === stated.unit && stated.writtenIn) || say('option-value.altitudeUnit', { value: unit });
  const values = { source, unit: unitName, above: selectKey(above) };
  if (open) reading.note('caution', 'import.altitudes-assumed', { ...values, option: option('above') });
  else reading.note('info', 'import.altitudes', values);
  if (homeGiven && above !== 'take-off')
    reading.note('info', 'flight.home-unused', { source, option: option('homeM') });
  return { ...stated, unit, above };
}

/** Brings heights above take-off or the ellipsoid to sea level, in place. Gives what the points are then above. */
export function toStudyDatum(points: Track['points'], above: VerticalDatum, reading: Reading): Above {
  if (above === 'take-off') {
    const homeM = reading.numberFrom('homeM', reading.ask('homeM', say('flight.which-home'), '0'));
    for (const point of points) point[2] = round(point[2] + homeM, 6);
    if (reading.options.homeM !== undefined) reading.note('info', 'flight.home-added', { height: homeM });
  } else if (above === 'ellipsoid') {
    for (const point of points) point[2] = round(point[2] - geoidHeightM(point[1], point[0]), 2);
    reading.note('info', 'flight.geoid');
  } else return above;
  return 'sea';
}
