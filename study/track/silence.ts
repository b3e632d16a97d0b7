import { InputError } from '../../common/errors.ts';
import { mergedSpans } from '../../common/lists.ts';
import { entry, km, say } from '../../messages/values.ts';
import type { Track } from '../schema/track.ts';

/** Part of a route, in km from its start. */
export type Stretch = {
  fromKm: number;
  toKm: number;
};

/** Whether an aircraft's radios are off, so far along its route. They still work at the two ends of a stretch. */
export function isSilent({ silent = [] }: Pick<Track, 'silent'>, alongKm: number): boolean {
  // Two stretches that meet are one.
  return (
    silent.some(({ fromKm, toKm }) => fromKm <= alongKm && alongKm < toKm) &&
    (alongKm === 0 || silent.some(({ fromKm, toKm }) => fromKm < alongKm && alongKm <= toKm))
  );
}

/** In order, with those that meet or overlap made one. */
export function mergedStretches(stretches: readonly Stretch[]): Stretch[] {
  return mergedSpans(stretches.map(({ fromKm, toKm }) => [fromKm, toKm])).map(([fromKm, toKm]) => ({ fromKm, toKm }));
}

/** To the next 10 m outwards, since the radios work at the very ends of a stretch. */
export function roundedOut({ fromKm, toKm }: Stretch): Stretch {
  return { fromKm: Math.max(0, Math.floor(100 * fromKm - 1e-4) / 100), toKm: Math.ceil(100 * toKm + 1e-4) / 100 };
}

/** Whether some stretches leave nothing of a route. */
export function coverAll(stretches: readonly Stretch[], lengthKm: number): boolean {
  const [first] = mergedStretches(stretches);
  return first?.fromKm === 0 && first.toKm >= lengthKm;
}

/** A track's silent stretches, merged. One that is silent all the way is refused. */
export function silencesOf(track: Track, lengthKm: number): Stretch[] {
  const { id, silent = [] } = track;
  if (coverAll(silent, lengthKm))
    throw new InputError(say('track.always-silent', { track: entry(id), length: km(lengthKm, 2) }));
  return mergedStretches(silent).filter(({ fromKm }) => fromKm < lengthKm);
}
