import type { LatLon } from '../../../common/geo.ts';
import { thinned } from '../../../common/lists.ts';
import type { Phrase } from '../../../messages/values.ts';
import { plain } from '../../../messages/values.ts';
import { NO_COUPLING_DB } from '../../../radio/masks.ts';
import type { Task } from '../../context.ts';
import { beamSumDb, type Terms, termsOf, thresholdDb } from '../../coupling/budget.ts';
import { contributionsAt, excessOf } from '../../coupling/contribution.ts';
import { encounterOf } from '../../coupling/encounter.ts';
import type { Ends } from '../../coupling/end.ts';
import { otherAt, type Pairing } from '../../coupling/pairing.ts';
import { type PathModel, Paths } from '../../coupling/paths.ts';
import type { SumPlan } from '../../coupling/scope.ts';
import { Summation } from '../../coupling/summation.ts';
import { type Effort, worstPath } from '../../coupling/worst.ts';
import { named } from '../../scene/platform.ts';
import type { Position } from '../../scene/position.ts';
import { interferes, type Radio } from '../../scene/radio.ts';
import { fixedAt } from '../../scene/whereabouts.ts';
import type { Allowed } from './tasks.ts';

/** By how much a source at some positions is too strong, and for what. */
export interface Excess {
  excessDb: number;
  protects?: Phrase;
}

/** No excess at or under `floorDb` is of interest. A `quick` look stops at the first that is over 0. */
export interface Sought {
  floorDb: number;
  quick: boolean;
}

/** A trigger has many places, so it is tried from no more of a part's positions than this. */
const POSITIONS_A_PART = 6;

/** The greatest excess of any position at any target. The last to be exceeded goes first, since it often is again. */
function greatestExcess<Target extends { protects: Phrase }>(
  positions: Position[],
  targets: Target[],
  { floorDb, quick }: Sought,
  excessAt: (position: Position, target: Target, toBeatDb: number) => number,
): Excess {
  let worst: Excess = { excessDb: -Infinity };
  for (const position of positions) {
    for (const [i, target] of targets.entries()) {
      const toBeatDb = Math.max(floorDb, worst.excessDb);
      const excessDb = excessAt(position, target, toBeatDb);
      if (excessDb <= toBeatDb) continue;
      worst = { excessDb, protects: target.protects };
      if (!quick || excessDb <= 0) continue;
      targets.unshift(...targets.splice(i, 1));
      return worst;
    }
  }
  return worst;
}

/** For each part of a flight or an area, its excess over what some victims allow it. */
export const partsAtVictims: Task<
  { plan: SumPlan; source: number; allowed: Allowed[] } & Sought,
  Position[][],
  Excess[]
> = {
  name: 'limits/partsAtVictims',
  prepare({ plan, source: index, allowed, ...sought }, terrain) {
    const { scene, locator, paths } = new Summation(plan, terrain);
    const source = scene.platforms[index];
    const targets = allowed.flatMap(({ victim, criteria }) =>
      scene.radiosOf(scene.platforms[victim]).flatMap((receiver) =>
        criteria[receiver.index].flatMap((criterion) => {
          const signals = scene
            .radiosOf(source)
            .filter((radio) => radio.terminal.tx && interferes(radio, receiver))
            .map((radio) => ({ radio, beam: radio.beam, terms: termsOf(radio.terminal, receiver.terminal, criterion) }))
            .filter(({ terms }) => terms.fdrDb < NO_COUPLING_DB);
          return signals.length > 0 ? [{ receiver, signals, protects: plain(named(receiver.platform)) }] : [];
        }),
      ),
    );

    /** As in a sum: two flights meet at the same moment, and any other victim is at its worst. */
    function levelDb(radio: Radio, receiver: Radio, terms: Terms, own: Position, effort: Effort): number {
      const endsAt = (theirs: Position): Ends | undefined => {
        const encounter = source.kind === 'track' && encounterOf(locator, paths, radio, receiver, theirs);
        if (encounter && 'ends' in encounter) return encounter.ends;
        if (encounter && encounter.where === locator.whereabouts(source)) return encounter.endsAt(own);
        return [paths.endOf(radio, own), paths.endOf(receiver, theirs)];
      };
      let where = locator.whereabouts(receiver.platform);
      if (locator.moves(receiver.platform) && locator.moves(source)) {
        const theirs = locator.positionAt(receiver.platform, source, own.timeS ?? 0);
        if (!theirs) return -Infinity;
        where = fixedAt(theirs);
      }
      const path = worstPath(paths, { where, other: own, endsAt }, terms.timePercent, effort);
      return (path?.couplingDb ?? -Infinity) - thresholdDb(terms);
    }

    return (parts) => {
      const inOrder = [...targets];
      return parts.map((positions) =>
        greatestExcess(positions, inOrder, sought, (own, { receiver, signals }, toBeatDb) =>
          beamSumDb(signals, ({ radio, terms }) => {
            const negligibleDb = thresholdDb(terms) + toBeatDb - 10 * Math.log10(signals.length);
            return levelDb(radio, receiver, terms, own, { quick: sought.quick, negligibleDb });
          }),
        ),
      );
    };
  },
};

export type PlaceAbroad = LatLon & { protects: Phrase };

/** For each part, its excess over a trigger at the places that all share, and at some of its own. */
export const partsAtPlaces: Task<
  { pairing: Pairing; model: PathModel; places: PlaceAbroad[] } & Sought,
  { positions: Position[]; places: PlaceAbroad[] }[],
  Excess[]
> = {
  name: 'limits/partsAtPlaces',
  prepare({ pairing, model, places, ...sought }, terrain) {
    const paths = new Paths(terrain, pairing.climate, model);
    const targetAt = (place: PlaceAbroad): { other: Position; protects: Phrase } => ({
      other: otherAt(pairing, terrain, place),
      protects: place.protects,
    });
    const shared = places.map(targetAt);
    return (parts) =>
      parts.map((part) =>
        greatestExcess(
          thinned(part.positions, POSITIONS_A_PART),
          [...part.places.map(targetAt), ...shared],
          sought,
          (own, { other }, negligibleDb) =>
            excessOf(contributionsAt(paths, pairing, fixedAt(own), other, { quick: sought.quick, negligibleDb })[0]),
        ),
      );
  },
};
