import { say } from '../../messages/values.ts';
import { DEFAULT_SPEED_KMH } from '../../study/defaults.ts';
import type { Track } from '../../study/schema/track.ts';
import { type FieldSpec, field } from './spec.ts';

/** A speed takes the place of a track's times, but the flight still leaves when it did. */
export function speedField({ times }: Track): FieldSpec {
  const speed = field('speedKmh', { unit: 'km/h', fallback: DEFAULT_SPEED_KMH, replaces: ['times'] });
  if (!times) return speed;
  return { ...speed, fallback: say('blank.from-times'), help: say('track.timed.help'), seeds: { startTime: times[0] } };
}
