import { greatestBy } from '../../common/numbers.ts';
import type { Position } from '../scene/position.ts';
import type { Whereabouts } from '../scene/whereabouts.ts';
import { beamSumDb, type Terms, thresholdDb } from './budget.ts';
import type { End, Ends } from './end.ts';
import { type Case, couplingKey, type Pairing } from './pairing.ts';
import type { Paths } from './paths.ts';
import { type Effort, type EndsAt, type WorstPath, worstPath } from './worst.ts';

/** What one transmitter brings to a receiver, under one criterion. */
export interface Signal<Kind extends Terms = Terms> {
  terms: Kind;
  /** The transmitter's. */
  beam: number;
  /** Each at its worst position. */
  ends: Ends;
  inrDb: number;
  /** No path was worked out: `inrDb` is a level that none could exceed. */
  bounded: boolean;
}

/** What all the transmitters of one platform bring. */
export interface Contribution<Kind extends Terms = Terms> {
  inrDb: number;
  strongest: Signal<Kind>;
}

export function signalOf<Kind extends Terms>(
  terms: Kind,
  beam: number,
  path: Omit<WorstPath, 'position'>,
): Signal<Kind> {
  return { terms, beam, ends: path.ends, inrDb: terms.offsetDb + path.couplingDb, bounded: path.bounded };
}

export function contributionOf<Kind extends Terms>(signals: Signal<Kind>[]): Contribution<Kind> {
  if (signals.length === 1) return { inrDb: signals[0].inrDb, strongest: signals[0] };
  return { inrDb: beamSumDb(signals, ({ inrDb }) => inrDb), strongest: greatestBy(signals, ({ inrDb }) => inrDb) };
}

export function excessOf({ inrDb, strongest }: Contribution): number {
  return inrDb - strongest.terms.criterionDb;
}

/** The two ends of a case, with the source and the other station each at a position. */
export function endsOf(paths: Paths, each: Case, own: Position, other: Position): Ends {
  const ours = paths.endOf({ terminal: each.own, index: each.radio }, own);
  const theirs = paths.endOf({ terminal: each.other, index: each.otherRadio }, other);
  return each.direction === 'transmit' ? [ours, theirs] : [theirs, ours];
}

/** The source's end of a signal, and the other station's. */
export function ownAndOther({ terms, ends }: Signal<Case>): [own: End, other: End] {
  return terms.direction === 'transmit' ? ends : [ends[1], ends[0]];
}

/**
 * Each sum of a pairing, with the other station at one position and the source at its worst: the greatest excess first.
 * A sum that is sure to stay `negligibleDb` over its criterion, or less, counts by its bounds.
 */
export function contributionsAt(
  paths: Paths,
  pairing: Pairing,
  where: Whereabouts,
  other: Position,
  effort: Effort = {},
): Contribution<Case>[] {
  const known = new Map<string, WorstPath>();
  const pathOf = (each: Case, beams: number): WorstPath => {
    const negligibleDb = (effort.negligibleDb ?? -Infinity) + thresholdDb(each) - 10 * Math.log10(beams);
    const key = pairing.sums.length === 1 && beams === 1 ? '' : `${couplingKey(each)} ${negligibleDb}`;
    const endsAt: EndsAt = (own) => endsOf(paths, each, own, other);
    const path =
      known.get(key) ??
      (worstPath(paths, { where, other, endsAt }, each.timePercent, { ...effort, negligibleDb }) as WorstPath);
    known.set(key, path);
    return path;
  };
  return pairing.sums
    .map((sum) => contributionOf(sum.map((each) => signalOf(each, each.beam, pathOf(each, sum.length)))))
    .sort((a, b) => excessOf(b) - excessOf(a));
}
