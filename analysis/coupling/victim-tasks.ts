import type { LatLon } from '../../common/geo.ts';
import { greatestBy } from '../../common/numbers.ts';
import type { Task } from '../context.ts';
import type { Position } from '../scene/position.ts';
import type { Contribution } from './contribution.ts';
import type { SumPlan } from './scope.ts';
import { ALWAYS_WORKED_OUT, excessOfSum, totalDb, type Victim } from './sum.ts';
import { Summation } from './summation.ts';
import { type VictimPosition, victimPositions } from './victim-positions.ts';

const TOUCHING_KM = 0.01;

/** A victim, by its number, at a position. A station needs none. */
export interface SumItem {
  victim: number;
  position?: Position;
  /** Only the sums are wanted, for a chart or a ranking. */
  quick?: boolean;
}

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
  /** An interferer so near that no path model holds. */
  touching?: string;
}

function isTouching({ strongest: { ends } }: Contribution): boolean {
  const [from, to] = ends;
  return (
    from.placement.distanceKm(to.placement) < TOUCHING_KM &&
    Math.abs(from.position.antennaM - to.position.antennaM) < 1000 * TOUCHING_KM
  );
}

function interferenceAt({ scene, locator, plan }: Summation, victims: Victim[], item: SumItem): Interference {
  const platform = scene.platforms[item.victim];
  const position = item.position ?? locator.whereabouts(platform).first[0];
  const sums = victims.flatMap((victim) => victim.sumsAt(position, item.quick));
  const binding = greatestBy(sums, excessOfSum);
  const { contributions } = binding;
  const bounded = contributions.filter(({ strongest }) => strongest.bounded);
  const most = plan.thorough || scene.isAeronautical(platform) ? Infinity : ALWAYS_WORKED_OUT;
  const listed = item.quick ? 0 : Math.min(most, contributions.length - bounded.length);
  const { lat, lon, antennaM, timeS } = position;
  return {
    ...{ lat, lon, antennaM, timeS, position: item.position },
    sums: sums.map(({ radio, inrDb, criterion }) => ({
      radio,
      inrDb,
      criterionDb: criterion.inrDb,
      timePercent: criterion.timePercent,
    })),
    binding: sums.indexOf(binding),
    interferers: contributions.length,
    boundedInrDb: totalDb(bounded),
    contributions: contributions.slice(0, listed).map(({ platform: from, inrDb, strongest }) => {
      const { lat, lon, timeS } = strongest.ends[0].position;
      return { id: from.id, inrDb, timeS, place: from.kind === 'area' ? { lat, lon } : undefined };
    }),
    restInrDb: totalDb(contributions.slice(listed)),
    touching: contributions.find(isTouching)?.platform.id,
  };
}

export const sumInto: Task<SumPlan, SumItem[], Interference[]> = {
  name: 'victims/sumInto',
  prepare(plan, terrain) {
    const summation = new Summation(plan, terrain);
    let last: { index: number; victims: Victim[] } | undefined;
    return (items) =>
      items.map((item) => {
        if (last?.index !== item.victim)
          last = { index: item.victim, victims: summation.victimsOn(summation.scene.platforms[item.victim]) };
        return interferenceAt(summation, last.victims, item);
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
