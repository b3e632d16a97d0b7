import { HIGHEST_GROUND_M } from '../common/earth.ts';
import { chordKm, earthCentredKm } from '../common/ellipsoid.ts';
import { geoidHeightM } from '../common/geoid.ts';
import { type Note, note } from '../messages/notes.ts';
import { metres, option, percent, say, type Value } from '../messages/values.ts';
import type { Track } from '../study/schema/track.ts';
import { openSnapshot } from '../terrain/snapshot.ts';
import type { TerrainStore } from '../terrain/store.ts';

/** Fixes are checked by squares of this size, so that a long flight never holds much terrain. */
const SQUARE_DEG = 0.25;
const SQUARE_RADIUS_KM = 20;
/** A receiver and a terrain model may disagree by this much. */
const NOISE_M = 10;
/** The coarse relief fills valleys by as much. */
const COARSE_NOISE_M = 500;
/** The share of a track's length that is more than its take-off and landing. */
const MUCH = 0.25;
/** A drone's heights above take-off start no higher. */
const HIGHEST_START_M = 500;

interface Depths {
  /** Of each fix below the ground. */
  depthsM: Float64Array;
  coarse: boolean;
}

/**
 * A note for each track with fixes below the terrain at hand, and one with the likely cause where much of it is.
 * Nothing is downloaded, and nothing is lifted.
 */
export async function undergroundNotes(tracks: Track[], store: TerrainStore): Promise<Note[]> {
  const notes: Note[] = [];
  for (const track of tracks) {
    const { depthsM, coarse } = await depthsOf(track, store);
    const count = depthsM.filter((depthM) => depthM > 0.5).length;
    if (count === 0) continue;
    const deepestM = depthsM.reduce((a, b) => Math.max(a, b));
    const name = track.name ?? track.id;
    const values = { track: name, count, depth: metres(Math.round(deepestM)) };
    notes.push(note('caution', 'import.underground', { ...values, terrain: coarse ? 'coarse' : 'fine' }));

    const share = shareUnderground(track, depthsM);
    if (share < MUCH) continue;
    const cause = likelyCause(track, { depthsM, coarse }, deepestM);
    if (!cause) continue;
    notes.push(
      note('caution', 'flight.much-underground', { track: name, share: percent(Math.round(100 * share)), cause }),
    );
  }
  return notes;
}

/** By length, as a log may stand for most of its fixes on the apron. Each fix answers for half of each of its legs. */
function shareUnderground({ points }: Track, depthsM: Float64Array): number {
  const buried = (i: number): number => (depthsM[i] > NOISE_M ? 1 : 0);
  let [lengthKm, buriedKm] = [0, 0];
  let before = earthCentredKm(points[0][1], points[0][0]);
  for (let i = 1; i < points.length; i++) {
    const here = earthCentredKm(points[i][1], points[i][0]);
    const legKm = chordKm(before, here);
    lengthKm += legKm;
    buriedKm += (legKm * (buried(i - 1) + buried(i))) / 2;
    before = here;
  }
  return lengthKm > 0 ? buriedKm / lengthKm : buried(points.length - 1);
}

/** There is none where the coarse relief may itself be the cause. */
function likelyCause(
  { points, above = 'sea' }: Track,
  { depthsM, coarse }: Depths,
  deepestM: number,
): Value | undefined {
  const options = { above: option('above'), home: option('homeM') };
  if (above === 'sea') {
    const lowest = points.reduce((low, point, i) => (point[2] < points[low][2] ? i : low), 0);
    const [lon, lat, lowestM] = points[lowest];
    // Such heights are nearer to zero than to the ground.
    if (lowestM < HIGHEST_START_M && Math.abs(lowestM) < depthsM[lowest]) return say('flight.above-take-off', options);
    const geoidM = coarse ? 0 : geoidHeightM(lat, lon);
    if (deepestM < NOISE_M - geoidM) {
      return say('flight.above-ellipsoid', { height: metres(Math.round(-geoidM)), above: options.above });
    }
  }
  if (coarse && deepestM < COARSE_NOISE_M) return undefined;
  return say('flight.check-altitudes', { ...options, unit: option('altitudeUnit') });
}

async function depthsOf({ points, above }: Track, store: TerrainStore): Promise<Depths> {
  if (above === 'ground') return { depthsM: Float64Array.from(points, ([, , heightM]) => -heightM), coarse: false };
  const middle = (degrees: number): number => (Math.floor(degrees / SQUARE_DEG) + 0.5) * SQUARE_DEG;
  const squares = new Map<string, number[]>();
  for (const [i, [lon, lat, altitudeM]] of points.entries()) {
    if (altitudeM >= HIGHEST_GROUND_M) continue;
    const key = `${Math.min(middle(lat), 90)} ${middle(lon)}`;
    if (!squares.get(key)?.push(i)) squares.set(key, [i]);
  }

  const depthsM = new Float64Array(points.length);
  let coarse = false;
  for (const [key, fixes] of squares) {
    const [lat, lon] = key.split(' ').map(Number);
    const region = { points: [{ lat, lon }], radiusKm: SQUARE_RADIUS_KM };
    const { snapshot, use } = await store.load(region, { download: false });
    const terrain = openSnapshot(snapshot);
    for (const i of fixes) depthsM[i] = terrain.heightM(points[i][1], points[i][0]) - points[i][2];
    coarse ||= use.coarse;
  }
  return { depthsM, coarse };
}
