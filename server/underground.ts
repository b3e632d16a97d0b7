import { HIGHEST_GROUND_M } from '../common/earth.ts';
import { type Note, note } from '../messages/notes.ts';
import { metres } from '../messages/values.ts';
import type { Track } from '../study/schema/track.ts';
import { openSnapshot } from '../terrain/snapshot.ts';
import type { TerrainStore } from '../terrain/store.ts';

/** Fixes are checked by squares of this size, so that a long flight never holds much terrain. */
const SQUARE_DEG = 0.25;
const SQUARE_RADIUS_KM = 20;

/** A note for each track with fixes below the terrain at hand. Nothing is downloaded, and nothing is lifted. */
export async function undergroundNotes(tracks: Track[], store: TerrainStore): Promise<Note[]> {
  const notes: Note[] = [];
  for (const track of tracks) {
    const { depthsM, coarse } = await depthsOf(track, store);
    const count = depthsM.filter((depthM) => depthM > 0.5).length;
    if (count === 0) continue;
    const deepestM = depthsM.reduce((a, b) => Math.max(a, b));
    const values = { track: track.name ?? track.id, count, depth: metres(Math.round(deepestM)) };
    notes.push(note('caution', 'import.underground', { ...values, terrain: coarse ? 'coarse' : 'fine' }));
  }
  return notes;
}

async function depthsOf(track: Track, store: TerrainStore): Promise<{ depthsM: number[]; coarse: boolean }> {
  if (track.above === 'ground') return { depthsM: track.points.map(([, , heightM]) => -heightM), coarse: false };
  const middle = (degrees: number): number => (Math.floor(degrees / SQUARE_DEG) + 0.5) * SQUARE_DEG;
  const squares = new Map<string, Track['points']>();
  for (const point of track.points.filter(([, , altitudeM]) => altitudeM < HIGHEST_GROUND_M)) {
    const key = `${Math.min(middle(point[1]), 90)} ${middle(point[0])}`;
    if (!squares.get(key)?.push(point)) squares.set(key, [point]);
  }

  const depthsM: number[] = [];
  let coarse = false;
  for (const [key, points] of squares) {
    const [lat, lon] = key.split(' ').map(Number);
    const region = { points: [{ lat, lon }], radiusKm: SQUARE_RADIUS_KM };
    const { snapshot, use } = await store.load(region, { download: false });
    const terrain = openSnapshot(snapshot);
    for (const [lon, lat, altitudeM] of points) depthsM.push(terrain.heightM(lat, lon) - altitudeM);
    coarse ||= use.coarse;
  }
  return { depthsM, coarse };
}
