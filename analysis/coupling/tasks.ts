import { isAeronautical } from '../kinds/assessment/parties.ts';
import { Scene } from '../kinds/assessment/scene.ts';
import type { Task } from '../task.ts';
import type { Plan } from './plan.ts';
import { ALWAYS_WORKED_OUT, bindingSum, Listener, totalDb } from './sum.ts';

/** A victim, by its number, and for a track a time into its flight. */
export interface Moment {
  victim: number;
  timeS?: number;
  /** Only the sums are wanted, for a chart. */
  brief?: boolean;
}

export interface Contribution {
  id: string;
  inrDb: number;
  /** For an aircraft: the time into its flight. */
  timeS?: number;
}

/** A victim at one moment. A level of −Infinity is no interference. */
export interface Tally {
  lat: number;
  lon: number;
  /** For each of its criteria. */
  sums: { inrDb: number; criterionDb: number; timePercent: number }[];
  /** Which has the least margin. The rest of the tally is for that one. */
  binding: number;
  /** The interferers that share its spectrum, and how many of them count by a bound. */
  heard: number;
  bounded: number;
  /** The part of the sum that those bounds make up. */
  boundedInrDb: number;
  contributions: Contribution[];
  /** The part of the sum that is not among the contributions, bounds included. */
  restInrDb: number;
  /** An interferer so near that no path model holds. */
  touching?: string;
}

const TOUCHING_KM = 0.01;
const MOST_CROSSINGS = 100;

function listenerOf(scene: Scene, victim: number): Listener {
  const party = scene.parties[victim];
  return new Listener(scene, party.terminal, party);
}

function tallyOf(scene: Scene, listener: Listener, { victim, timeS, brief }: Moment): Tally {
  const party = scene.parties[victim];
  const end = scene.endOf(party, timeS);
  const sums = listener.sumsAt(end, !brief);
  const binding = bindingSum(sums);
  const { shares } = binding;
  const bounded = shares.filter((share) => share.bounded);
  const most = scene.plan.thorough || isAeronautical(party) ? Infinity : ALWAYS_WORKED_OUT;
  const listed = brief ? 0 : Math.min(most, shares.length - bounded.length);
  const touching = shares.find(
    (share) =>
      share.end.leastKmTo(end) < TOUCHING_KM && Math.abs(share.end.antennaM - end.antennaM) < 1000 * TOUCHING_KM,
  );
  return {
    ...end.place,
    sums: sums.map(({ inrDb, criterion }) => ({
      inrDb,
      criterionDb: criterion.inrDb,
      timePercent: criterion.timePercent,
    })),
    binding: sums.indexOf(binding),
    heard: shares.length,
    bounded: bounded.length,
    boundedInrDb: totalDb(bounded),
    contributions: shares
      .slice(0, listed)
      .map((share) => ({ id: share.party.id, inrDb: share.inrDb, timeS: share.end.timeS })),
    restInrDb: totalDb(shares.slice(listed)),
    touching: touching?.party.id,
  };
}

export const tally: Task<Plan, Moment[], Tally[]> = {
  name: 'assessment/tally',
  prepare(plan, terrain) {
    const scene = new Scene(plan, terrain);
    let last: { victim: number; listener: Listener } | undefined;
    return (moments) =>
      moments.map((moment) => {
        if (last?.victim !== moment.victim)
          last = { victim: moment.victim, listener: listenerOf(scene, moment.victim) };
        return tallyOf(scene, last.listener, moment);
      });
  },
};

/** The times at which to sum along a victim's flight: its samples, and the strongest beam crossings between them. */
export const flightTimes: Task<Plan, number, number[]> = {
  name: 'assessment/flightTimes',
  prepare(plan, terrain) {
    const scene = new Scene(plan, terrain);
    return (victim) => {
      const party = scene.parties[victim];
      if (party.kind !== 'track') return [];
      const crossed = listenerOf(scene, victim).crossings(party);
      const moments = [
        ...scene.flown(party).ends,
        ...crossed.sort((a, b) => b.inrDb - a.inrDb).slice(0, MOST_CROSSINGS),
      ];
      return [...new Set(moments.map(({ timeS }) => timeS ?? 0))].sort((a, b) => a - b);
    };
  },
};
