import { maxOf, round, sumOf } from '../../../common/numbers.ts';
import type { Phrase } from '../../../messages/values.ts';
import { altitude, metres, say } from '../../../messages/values.ts';
import { valueAt } from '../../../radio/search.ts';
import type { Track } from '../../../study/schema/track.ts';
import { isoTime } from '../../../study/text/times.ts';
import type { Clock } from '../../../study/track/clock.ts';
import { Route } from '../../../study/track/route.ts';
import type { Terrain } from '../../../terrain/types.ts';
import { placeCells } from '../../coupling/facts.ts';
import type { Flight } from '../../scene/flight.ts';
import type { Whereabouts } from '../../scene/whereabouts.ts';
import type { Choice } from './choices.ts';
import { nearestClear, type Trial } from './search.ts';

/** A ceiling brings no aircraft nearer to the ground than this: the usual 500 ft. */
export const CLEARANCE_M = 150;
const STEP_M = 10;
/** Lower is not always better, so this many ceilings are tried from the top down before the best is refined. */
const SCANNED = 8;
const MOST_GROUND_SAMPLES = 200_000;

/** The ceilings that a source can be given. */
export interface Ceilings {
  topM: number;
  lowestM: number;
  choiceAt(ceilingM: number): Choice;
}

/** A track's points and times under a ceiling. A point is added where a leg crosses it, so that the rest stays as it was. */
function clamped(track: Track, clock: Clock, ceilingM: number): Pick<Track, 'points' | 'times'> {
  const route = new Route(track);
  const marks = track.points.flatMap(([, , toM], i) => {
    const fromM = track.points[Math.max(i - 1, 0)][2];
    return (fromM - ceilingM) * (toM - ceilingM) < 0 ? [i - 1 + (ceilingM - fromM) / (toM - fromM), i] : [i];
  });
  const points = marks.map((mark): Track['points'][number] => {
    const { lat, lon } = placeCells(route.placeAt(mark));
    const point = track.points[mark] ?? [lon, lat, ceilingM];
    return [point[0], point[1], Math.min(point[2], ceilingM)];
  });
  const { times } = track;
  if (!times?.length) return { points };
  // Times that the clock could not use stay as faulty as they were.
  const between = (mark: number): string =>
    clock.speedKmh === undefined
      ? isoTime((clock.startMs ?? 0) + 1000 * valueAt(clock.timeS, mark))
      : times[Math.floor(mark)];
  return { points, times: marks.map((mark) => times[mark] ?? between(mark)) };
}

function choiceOf(condition: Phrase, change: Choice['change']): Choice {
  return { title: say('limits.fly-lower'), conditions: [condition], change };
}

/** They are measured from what the track's own altitudes are. */
export function flightCeilings(track: Track, flight: Flight, terrain: Terrain): Ceilings {
  const spacingKm = Math.max(terrain.stepM(flight.atTime(0)) / 2000, flight.lengthKm / MOST_GROUND_SAMPLES);
  const { above = 'sea' } = track;
  return {
    topM: maxOf(track.points, (point) => point[2]),
    // What already flies lower than the clearance, as at take-off, is left alone by a ceiling over it.
    lowestM:
      above === 'ground'
        ? CLEARANCE_M
        : maxOf(flight.sample(spacingKm).samples, ({ altitudeM, groundM }) =>
            Math.min(altitudeM, groundM + CLEARANCE_M),
          ),
    choiceAt: (ceilingM) =>
      choiceOf(
        say('limits.no-higher', {
          altitude: (above === 'ground' ? metres : altitude)(ceilingM),
          above: above === 'flight-level' ? 'pressure' : above,
        }),
        clamped(track, flight.clock, ceilingM),
      ),
  };
}

type Volume = Extract<Whereabouts, { kind: 'volume' }>;

export function volumeCeilings({ ceilingM, positions }: Volume): Ceilings {
  return {
    topM: ceilingM,
    lowestM: maxOf(positions, ({ groundM }) => groundM) + CLEARANCE_M,
    choiceAt: (ceilingM) =>
      choiceOf(say('limits.no-higher', { altitude: altitude(ceilingM), above: 'sea' }), { ceilingM }),
  };
}

/** The share of a volume's air that lies in its top so many metres. */
export function airShare({ ceilingM, positions }: Volume, depthM: number): number {
  const tops = positions.filter(({ antennaM }) => antennaM === ceilingM);
  return round((depthM * tops.length) / sumOf(tops, ({ heightM }) => heightM), 4);
}

/** The highest ceiling that was found to clear. */
export async function lowerCeiling(
  { topM, lowestM, choiceAt }: Ceilings,
  trial: Trial,
): Promise<(Choice & { lowerM: number }) | undefined> {
  const [top, lowest] = [Math.ceil(topM / STEP_M), Math.ceil(lowestM / STEP_M)];
  const isClear = async (steps: number): Promise<boolean> => (await trial(choiceAt(steps * STEP_M).change)) <= 0;
  let fails = top;
  for (let i = 1; i <= SCANNED; i++) {
    const steps = Math.round(top - ((top - lowest) * i) / SCANNED);
    if (steps >= fails) continue;
    if (await isClear(steps)) {
      const ceilingM = STEP_M * (await nearestClear(isClear, steps, fails));
      return { ...choiceAt(ceilingM), lowerM: round(topM - ceilingM, 0) };
    }
    fails = steps;
  }
  return undefined;
}
