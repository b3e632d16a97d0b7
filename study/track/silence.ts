import type { Track } from '../schema/track.ts';

/** Whether an aircraft's radios are off, so far along its route. They still work at the two ends of a stretch. */
export function isSilent({ silent = [] }: Pick<Track, 'silent'>, alongKm: number): boolean {
  return silent.some(({ fromKm, toKm }) => (alongKm > fromKm || fromKm === 0) && alongKm < toKm);
}
