import { LEAST_KM_PER_DEG } from '../../common/earth.ts';
import type { LatLon } from '../../common/geo.ts';
import { greatestBy } from '../../common/numbers.ts';
import type { Task } from '../context.ts';
import type { Platform } from '../scene/platform.ts';
import type { Position } from '../scene/position.ts';
import type { Contribution } from './contribution.ts';
import { isMember, memberAt, peersOf, stationOf } from './crowd/members.ts';
import type { Crowd } from './crowd/search.ts';
import type { SumPlan } from './scope.ts';
import { ALWAYS_WORKED_OUT, excessOfSum, type Sum, totalDb, Victim } from './sum.ts';
import { Summation } from './summation.ts';
import { type VictimPosition, victimPositions } from './victim-positions.ts';

const TOUCHING_KM = 0.01;
/** A victim in a crowd lists this many of the crowd, and any other interferer among its strongest. */
const LISTED_OF_CROWD = 3;

/** A victim, by its number, at a position. A station needs none. */
export type SumItem =
  | {
      victim: number;
      position?: Position;
      /** Only the sums are wanted, for a chart or a ranking. */
      quick?: boolean;
    }
  /** A station of the crowd, by its first row. */
  | { row: number };

/** The interference into a platform at one position. A level of −Infinity is none. */
export interface Interference extends LatLon {
  antennaM: number;
  timeS?: number;
  /** Of a victim that is not in one place. */
  position?: Position;
  /** For each criterion of each of its receivers. */
  sums: { radio: number; inrDb: number; criterionDb: number; timePercent: number }[];
  /** Which has the least margin. The rest is for that one. */
  binding: number;
  /** The platforms that share its spectrum. */
  interferers: number;
  /** The part of the sum that is made up of bounds. */
  boundedInrDb: number;
  /** `timeS` is an aircraft's time into its flight, and `place` where an area's terminal stands. */
  contributions: { id: string; inrDb: number; timeS?: number; place?: LatLon }[];
  /** The part of the sum that is not among the contributions, bounds included. */
  restInrDb: number;
  /** The bounds on a crowd add up to more than the first contribution, so that may not be the strongest. */
  unranked?: true;
  /** An interferer so near that no path model holds. */
  touching?: string;
}

function isTouching({ strongest: { ends } }: Contribution): boolean {
  const [from, to] = ends;
  return (
    Math.abs(from.position.antennaM - to.position.antennaM) < 1000 * TOUCHING_KM &&
    Math.abs(from.position.lat - to.position.lat) * LEAST_KM_PER_DEG < TOUCHING_KM &&
    from.placement.distanceKm(to.placement) < TOUCHING_KM
  );
}

/** `listed` chooses among the contributions that were worked out. */
function interferenceOf(
  sums: Sum[],
  { lat, lon, antennaM, timeS }: Position,
  listed: (worked: Sum['contributions']) => Sum['contributions'],
): Interference {
  const binding = greatestBy(sums, excessOfSum);
  const { contributions, unlisted } = binding;
  const bounded = contributions.filter(({ strongest }) => strongest.bounded);
  const shown = new Set(listed(contributions.slice(0, contributions.length - bounded.length)));
  const withUnlisted = (some: { inrDb: number }[]): number =>
    totalDb(unlisted.stations > 0 ? [...some, unlisted] : some);
  return {
    lat,
    lon,
    antennaM,
    ...(timeS !== undefined && { timeS }),
    sums: sums.map(({ radio, inrDb, criterion }) => ({
      radio,
      inrDb,
      criterionDb: criterion.inrDb,
      timePercent: criterion.timePercent,
    })),
    binding: sums.indexOf(binding),
    interferers: contributions.length + unlisted.stations,
    boundedInrDb: withUnlisted(bounded),
    contributions: Array.from(shown, ({ platform: from, inrDb, strongest }) => {
      const { lat, lon, timeS } = strongest.ends[0].position;
      return {
        id: from.id,
        inrDb,
        ...(timeS !== undefined && { timeS }),
        ...(from.kind === 'area' && { place: { lat, lon } }),
      };
    }),
    restInrDb: withUnlisted(contributions.filter((one) => !shown.has(one))),
    ...(unlisted.stations > 0 && unlisted.inrDb > (contributions[0]?.inrDb ?? -Infinity) && { unranked: true }),
    touching: contributions.find(isTouching)?.platform.id,
  };
}

function sumIntoMember(summation: Summation, { members }: Crowd, first: number): Interference {
  const sums: Sum[] = [];
  const station = memberAt(members, first);
  for (let row = first; row < members.count && stationOf(members, row) === stationOf(members, first); row++) {
    const { radio, position } = row === first ? station : memberAt(members, row);
    const { terminal, index, beam } = radio;
    if (!terminal.rx) continue;
    const victim = new Victim(summation, { terminal, index, beam }, peersOf(members, row));
    for (const sum of victim.sumsAt(position)) sums.push(Object.assign(sum, { radio: row - first }));
  }
  return interferenceOf(sums, station.position, (worked) => {
    let ofCrowd = 0;
    return worked.filter(({ platform }, i) =>
      isMember(platform) ? ofCrowd++ < LISTED_OF_CROWD : i < ALWAYS_WORKED_OUT,
    );
  });
}

export const sumInto: Task<SumPlan, SumItem[], Interference[]> = {
  name: 'victims/sumInto',
  prepare(plan, terrain) {
    const summation = new Summation(plan, terrain);
    const { scene, locator } = summation;
    let last: { platform: Platform; victims: Victim[] } | undefined;
    return (items) =>
      items.map((item) => {
        if ('row' in item) return sumIntoMember(summation, plan.crowd as Crowd, item.row);
        const platform = scene.platforms[item.victim];
        if (last?.platform !== platform) last = { platform, victims: summation.victimsOn(platform) };
        const position = item.position ?? locator.whereabouts(platform).first[0];
        const sums = last.victims.flatMap((victim) => victim.sumsAt(position, item.quick));
        const most = item.quick ? 0 : plan.thorough || scene.isAeronautical(platform) ? Infinity : ALWAYS_WORKED_OUT;
        return { ...interferenceOf(sums, position, (worked) => worked.slice(0, most)), position: item.position };
      });
  },
};

export const locateVictim: Task<SumPlan, number, VictimPosition[]> = {
  name: 'victims/locateVictim',
  prepare(plan, terrain) {
    const summation = new Summation(plan, terrain);
    return (victim) => victimPositions(summation, summation.scene.platforms[victim]);
  },
};
