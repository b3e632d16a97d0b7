import { NO_COUPLING_DB } from '../../radio/masks.ts';
import { leastAt } from '../../radio/search.ts';
import type { Position } from '../scene/position.ts';
import { atMark, everyNth } from '../scene/track.ts';
import { positionsAround, positionsTowards, type Whereabouts } from '../scene/whereabouts.ts';
import { clearPathDb, isAloft } from './bound.ts';
import { couplingDb } from './budget.ts';
import type { Ends } from './end.ts';
import type { Paths } from './paths.ts';

/** The neighbours of this many of the worst positions are tried, for as many rounds as they improve on them. */
const REFINED = { leaders: 3, rounds: 4 };
/** The tables of P.528 find this many finalists, and its plain form chooses among them. */
const FINALISTS = 3;
/** A quick search tries about this many positions. */
const QUICK_POSITIONS = 80;
/** A peak between two samples of a flight counts if it is this much higher than they are. */
const LEAST_RISE_DB = 0.05;

/** The two ends of a path, with one platform at a position; undefined if the other is not there then. */
export type EndsAt = (position: Position) => Ends | undefined;

export interface Effort {
  /** Only a sparse look, with the fast forms. */
  quick?: boolean;
  /** A path whose bound is no higher than this is not worked out. */
  negligibleDb?: number;
  /** Positions to try as well. */
  also?: Position[];
}

export interface WorstPath {
  position: Position;
  ends: Ends;
  couplingDb: number;
  /** No path was worked out: the coupling is one that none could exceed. */
  bounded: boolean;
}

/** The first positions of a search; of many, a quick one takes only some. An area's highest come first, and stay. */
export function firstPositions({ first, kind }: Whereabouts, quick = false): Position[] {
  const stride = quick ? Math.ceil(first.length / QUICK_POSITIONS) : 1;
  if (kind === 'flight' && stride > 1) return everyNth(first, stride);
  return stride === 1
    ? first
    : first.filter((_, i) => i % stride === 0 || i === first.length - 1 || (kind === 'sites' && i < 10));
}

/**
 * The moments between a flight's samples at which its coupling on a clear path peaks. A narrow beam is crossed in
 * seconds, so the samples see only its skirts.
 */
export function beamCrossings(
  where: Whereabouts,
  endsAt: EndsAt,
  quick = false,
): { position: Position; couplingDb: number }[] {
  if (where.kind !== 'flight') return [];
  const scoreDb = (position: Position): number => {
    const ends = endsAt(position);
    return ends && !ends.some((end) => end.position.remote) ? clearPathDb(ends) : -NO_COUPLING_DB;
  };
  const samples = firstPositions(where, quick);
  const scoresDb = samples.map(scoreDb);
  return scoresDb.flatMap((sampleDb, i) => {
    const sides = [
      i === 0 || samples[i - 1].silenceAfter ? i : i - 1,
      samples[i].silenceAfter ? i : Math.min(i + 1, samples.length - 1),
    ];
    const besideDb = sides.map((side) => scoresDb[side]);
    if (sampleDb < Math.max(...besideDb) || sampleDb - Math.min(...besideDb) < LEAST_RISE_DB) return [];
    const [from, to] = sides.map((side) => where.positions.indexOf(samples[side]));
    const position = atMark(
      where.positions,
      leastAt((mark) => -scoreDb(atMark(where.positions, mark)), from, to, 16),
    );
    const couplingDb = scoreDb(position);
    return couplingDb > sampleDb + LEAST_RISE_DB ? [{ position, couplingDb }] : [];
  });
}

/**
 * The position of a platform at which a path couples best. `other` is the path's other end, if that stays where it is.
 * Positions are tried from the highest bound down, and then the neighbours of the worst few.
 */
export function worstPath(
  paths: Paths,
  { where, other, endsAt }: { where: Whereabouts; other?: Position; endsAt: EndsAt },
  timePercent: number,
  { quick = false, negligibleDb = -Infinity, also = [] }: Effort = {},
): WorstPath | undefined {
  const tried: WorstPath[] = [];
  const seen = new Set<Position>();
  let bestDb = -Infinity;
  const tryAll = (positions: Position[]): void => {
    const bounds = positions.flatMap((position) => {
      const ends = !seen.has(position) && seen.add(position) && endsAt(position);
      return ends ? [{ position, ends, couplingDb: paths.mostDb(ends, [timePercent])[0], bounded: true }] : [];
    });
    for (const path of bounds.sort(strongestFirst)) {
      if (path.couplingDb <= bestDb) break;
      path.bounded = path.couplingDb <= negligibleDb || path.ends.some((end) => end.position.remote);
      if (!path.bounded) path.couplingDb = paths.fastDb(path.ends, timePercent, Math.max(bestDb, negligibleDb));
      bestDb = Math.max(bestDb, path.couplingDb);
      tried.push(path);
    }
    tried.sort(strongestFirst);
  };

  const crossings = beamCrossings(where, endsAt, quick).map(({ position }) => position);
  const near = other ? positionsTowards(where, paths.terrain, other, quick) : [];
  tryAll([...firstPositions(where, quick), ...crossings, ...near, ...also]);
  if (quick || !tried[0] || tried[0].bounded) return tried[0];
  for (let round = 0, beforeDb = -Infinity; round < REFINED.rounds && bestDb > beforeDb; round++) {
    beforeDb = bestDb;
    tryAll(tried.slice(0, REFINED.leaders).flatMap(({ position }) => positionsAround(where, position)));
  }
  if (!isAloft(tried[0].ends)) return tried[0];
  const finalists = tried.slice(0, FINALISTS).filter(({ bounded }) => !bounded);
  return finalists
    .map((path) => ({ ...path, couplingDb: couplingDb(paths.settled(path.ends, timePercent)) }))
    .sort(strongestFirst)[0];
}

function strongestFirst(a: WorstPath, b: WorstPath): number {
  return b.couplingDb - a.couplingDb;
}
