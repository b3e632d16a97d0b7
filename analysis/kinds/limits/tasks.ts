import { cached } from '../../../common/cached.ts';
import type { LatLon } from '../../../common/geo.ts';
import { thinned } from '../../../common/lists.ts';
import type { Phrase } from '../../../messages/values.ts';
import { plain } from '../../../messages/values.ts';
import { ANY_POINTING } from '../../../radio/catalogue/station-type.ts';
import type { Criterion, Pointing } from '../../../radio/types.ts';
import type { Task } from '../../context.ts';
import { isAloft } from '../../coupling/bound.ts';
import { type Coupling, couplingDb, type Terms, termsOf, thresholdDb } from '../../coupling/budget.ts';
import { endsOf } from '../../coupling/contribution.ts';
import { End, type Ends } from '../../coupling/end.ts';
import { directionsOf, otherAt, type Pairing, pairUp, sidesOf } from '../../coupling/pairing.ts';
import { type PathModel, Paths } from '../../coupling/paths.ts';
import type { SumPlan } from '../../coupling/scope.ts';
import { Victim } from '../../coupling/sum.ts';
import { Summation } from '../../coupling/summation.ts';
import { worstFor } from '../../coupling/victim-positions.ts';
import { type EndsAt, worstPath } from '../../coupling/worst.ts';
import { named } from '../../scene/platform.ts';
import type { Position } from '../../scene/position.ts';
import { aircraftOf, interferes, type Radio } from '../../scene/radio.ts';
import { positionsTowards } from '../../scene/whereabouts.ts';

export { partsAtPlaces, partsAtVictims } from './position-tasks.ts';

/** The most that the source may radiate in one direction. */
export interface Ceiling {
  /** What it protects. */
  protects: Phrase;
  direction: Pointing;
  /** Power plus gain, before the feeder and the radome. */
  mostEirpDbm: number;
  /** By how much the source is over what that victim or trigger can take. */
  excessDb: number;
  /** The gain in that direction, if the beam is fixed or aimed and so cannot be kept away. */
  fixedGainDbi?: number;
}

/** A victim, by its number, with what the source may bring to each of its radios. */
export interface Allowed {
  victim: number;
  criteria: Criterion[][];
}

export interface Judgement {
  /** Only those that the source now breaches. */
  ceilings: Ceiling[];
  /** For each channel, the greatest excess; −Infinity where there is none. */
  channelExcessesDb: number[];
}

const MOST_STEPS = 30;
const SOLVED_DB = 0.005;
/** A victim that is not in one place is tried at so many positions at most, and given this for those between them. */
const SAMPLED = { positions: 20_000, guardDb: 0.5 };

/** Troposcatter loses less at a lower gain, so the gain must fall by more than the excess. */
function mostGainDbi(paths: Paths, [from, to]: Ends, each: Terms, path: Coupling, mostDb: number): number {
  let gainDbi = path.txGainDbi;
  let overDb = couplingDb(path) - mostDb;
  if (isAloft([from, to])) return gainDbi - overDb;
  for (let step = 0; step < MOST_STEPS && overDb > SOLVED_DB; step++) {
    gainDbi -= overDb;
    const pattern = { form: 'isotropic', gainDbi, beamwidthDeg: 360, dOverLambda: 0 } as const;
    const allRound = new End(
      { ...from.terminal, pattern, steering: { ...ANY_POINTING, limits: [] } },
      -1,
      from.position,
    );
    overDb = couplingDb(paths.fast([allRound, to], [each.timePercent])[0]) - mostDb;
  }
  return gainDbi;
}

/** The ceiling that one path sets, if the source breaches it. */
function ceilingsOn(paths: Paths, each: Terms, ends: Ends, protects: Phrase, guardDb = 0): Ceiling[] {
  const mostDb = thresholdDb(each) - guardDb;
  if (ends[1].position.remote || paths.mostDb(ends, [each.timePercent])[0] <= mostDb) return [];
  const path = guardDb > 0 ? paths.fast(ends, [each.timePercent])[0] : paths.settled(ends, each.timePercent);
  if (couplingDb(path) <= mostDb) return [];
  const { txDirection: direction } = path;
  const [from] = ends;
  const fixed = from.aims.length > 0 || from.terminal.steering.pointing;
  return [
    {
      ...{ protects, direction, excessDb: couplingDb(path) - mostDb },
      mostEirpDbm: each.powerDbm + mostGainDbi(paths, ends, each, path, mostDb),
      fixedGainDbi: fixed ? from.beam.gainDbi(direction.azimuthDeg, direction.elevationDeg) : undefined,
    },
  ];
}

/** The ceilings that a trigger sets at some places. */
export const judgePlaces: Task<
  { pairing: Pairing; model: PathModel; site: Position; protects: Phrase },
  LatLon[],
  Ceiling[]
> = {
  name: 'limits/judgePlaces',
  prepare({ pairing, model, site, protects }, terrain) {
    const paths = new Paths(terrain, pairing.climate, model);
    return (places) =>
      places.flatMap((place) => {
        const other = otherAt(pairing, terrain, place);
        return pairing.cases.flatMap((each) => ceilingsOn(paths, each, endsOf(paths, each, site, other), protects));
      });
  },
};

/** The ceilings that some victims set, and how each channel would do for them. */
export const judgeVictims: Task<{ plan: SumPlan; source: number; channelsGHz: number[] }, Allowed[], Judgement[]> = {
  name: 'limits/judgeVictims',
  prepare({ plan, source, channelsGHz }, terrain) {
    const summation = new Summation(plan, terrain);
    const { scene, locator, paths } = summation;
    const radios = scene.radiosOf(scene.platforms[source]).filter(({ terminal }) => terminal.tx);
    const [site] = locator.whereabouts(scene.platforms[source]).first;
    const retuned = radios.map(({ terminal, index }) =>
      channelsGHz.map((frequencyGHz) =>
        paths.endOf({ index, terminal: { ...terminal, tx: terminal.tx && { ...terminal.tx, frequencyGHz } } }, site),
      ),
    );
    // On one channel, all the source's beams add.
    const beamsDb = 10 * Math.log10(new Set(radios.map(({ beam }) => beam)).size);
    const rejections = cached<number[]>(2000);

    /** A beam on one of the source's aircraft, into a receiver of another. It points as it does in a sum. */
    function judgeOwn(radio: Radio, receiver: Radio, criterion: Criterion, judgement: Judgement): void {
      const victim = new Victim(summation, receiver);
      const where = locator.whereabouts(receiver.platform);
      const terms = termsOf(radio.terminal, receiver.terminal, criterion);
      const follows = receiver.links.some((link) => link.server === radio.platform);
      for (const position of worstFor(summation, victim, where, { radio, terms: [terms] })) {
        const encounter = victim.encounter(radio, position);
        const { ends } = ('where' in encounter ? worstPath(paths, encounter, terms.timePercent) : encounter) ?? {};
        if (!ends || ends[1].position.remote) continue;
        judgement.ceilings.push(...ceilingsOn(paths, terms, ends, plain(named(receiver.platform)), SAMPLED.guardDb));
        const pathDb = couplingDb(paths.settled(ends, terms.timePercent));
        for (const [k, { terminal }] of retuned[radios.indexOf(radio)].entries()) {
          // A receiver that the source serves moves with it, so no channel parts the two.
          const excessDb = pathDb - thresholdDb(follows ? terms : termsOf(terminal, receiver.terminal, criterion));
          if (excessDb > 0) judgement.channelExcessesDb[k] = Math.max(judgement.channelExcessesDb[k], excessDb);
        }
      }
    }

    function judge(interfering: Radio[], receiver: Radio, criteria: Criterion[], judgement: Judgement): void {
      const where = locator.whereabouts(receiver.platform);
      const options = { directions: directionsOf('transmit'), criteriaOf: () => criteria, climate: plan.climate };
      const one = where.positions.length === 1;
      const guardDb = one ? 0 : SAMPLED.guardDb;
      const near = positionsTowards(where, terrain, site, false);
      const sampled = one ? [] : [...where.first, ...thinned(where.positions, SAMPLED.positions), ...near];
      const worstFrom = (from: End, timePercent: number): Position[] => {
        const endsAt: EndsAt = (position) => [from, paths.endOf(receiver, position)];
        return one
          ? where.positions
          : [worstPath(paths, { where, other: site, endsAt }, timePercent)?.position ?? []].flat();
      };
      for (const each of pairUp(sidesOf(interfering), sidesOf([receiver]), options).cases) {
        const worst = worstFrom(endsOf(paths, each, site, where.first[0])[0], each.timePercent);
        for (const position of new Set([...worst, ...sampled])) {
          const ends = endsOf(paths, each, site, position);
          judgement.ceilings.push(...ceilingsOn(paths, each, ends, plain(named(receiver.platform)), guardDb));
        }
      }
      const { rx } = receiver.terminal;
      for (const criterion of criteria) {
        for (const senders of interfering.map((radio) => retuned[radios.indexOf(radio)])) {
          const key = JSON.stringify([senders[0].radio, rx?.frequencyGHz, rx?.mask, criterion.reference]);
          const rejectionsDb = rejections(key, () =>
            senders.map(({ terminal }) => termsOf(terminal, receiver.terminal, criterion).fdrDb),
          );
          const to = paths.endOf(receiver, worstFrom(senders[senders.length >> 1], criterion.timePercent)[0]);
          for (const [k, from] of senders.entries()) {
            const mostDb =
              thresholdDb(termsOf(from.terminal, to.terminal, criterion, rejectionsDb[k])) - beamsDb - guardDb;
            if (to.position.remote || paths.mostDb([from, to], [criterion.timePercent])[0] <= mostDb) continue;
            const excessDb = couplingDb(paths.settled([from, to], criterion.timePercent)) - mostDb;
            if (excessDb > 0) judgement.channelExcessesDb[k] = Math.max(judgement.channelExcessesDb[k], excessDb);
          }
        }
      }
    }

    return (items) =>
      items.map(({ victim, criteria }) => {
        const judgement: Judgement = { ceilings: [], channelExcessesDb: channelsGHz.map(() => -Infinity) };
        const platform = scene.platforms[victim];
        const joined = platform.kind !== 'area' && scene.areJoined(scene.platforms[source], platform);
        for (const receiver of scene.radiosOf(platform)) {
          const interfering = radios.filter((radio) => interferes(radio, receiver));
          const own = interfering.filter((radio) => joined && aircraftOf(radio)?.kind === 'track');
          const others = interfering.filter((radio) => !own.includes(radio));
          // Beams that are judged one by one take equal shares.
          const shareDb = own.length > 0 ? 10 * Math.log10(new Set(interfering.map(({ beam }) => beam)).size) : 0;
          const shares = criteria[receiver.index].map((each) => ({ ...each, inrDb: each.inrDb - shareDb }));
          for (const radio of own) for (const share of shares) judgeOwn(radio, receiver, share, judgement);
          if (others.length > 0) judge(others, receiver, shares, judgement);
        }
        // The guard is for the places between those tried. Half of it is enough to find that nothing need change.
        const guarded = joined || locator.whereabouts(platform).positions.length > 1;
        if (guarded && judgement.ceilings.every(({ excessDb }) => excessDb < SAMPLED.guardDb / 2))
          judgement.ceilings = [];
        return judgement;
      });
  },
};
