import { type FastLink, LinkBudget } from '../../../radio/link/budget.ts';
import type { LinkConditions } from '../../../radio/link/direction.ts';
import { lastTrue } from '../../../radio/search.ts';
import type { GroundPoint, Terrain } from '../../../terrain/types.ts';
import type { Task } from '../../context.ts';
import { HopTracer } from '../../coupling/link/hop.ts';
import type { Tuned } from '../../scene/tuning.ts';
import type { MissionPoint } from './mission.ts';
import { type Masts, Sweep } from './sweep.ts';

export interface Radios {
  conditions: LinkConditions;
  pairs: Tuned[];
}

type Trial = Radios & { points: MissionPoint[]; mastM: number };

export function budgetsOf({ conditions, pairs }: Radios): LinkBudget[] {
  return pairs.map(({ server, aircraft }) => new LinkBudget(conditions, server, aircraft));
}

/** For one point of the mission, a bit for each mast that serves it. */
export const sweep: Task<Radios & { masts: Masts }, MissionPoint, Uint32Array> = {
  name: 'siting/sweep',
  prepare(shared, terrain) {
    const fan = new Sweep(terrain, shared.masts);
    const budgets = budgetsOf(shared);
    let last: { point: MissionPoint; link: FastLink } | undefined;
    return (point) => {
      if (last?.point.part !== point.part || last.point.altitudeM !== point.altitudeM) {
        last = { point, link: budgets[point.part].from('aircraft', point.altitudeM) };
      }
      return fan.from(point, last.link, shared.conditions.kFactor);
    };
  },
};

/** The margin from a mast to a point, exactly as the `link` analysis finds it. */
function forward(radios: Radios, terrain: Terrain): (site: GroundPoint, mastM: number, point: MissionPoint) => number {
  const tracer = new HopTracer(terrain, radios.conditions.kFactor);
  const budgets = budgetsOf(radios);
  return ({ lat, lon, groundM }, mastM, point) =>
    tracer.marginDb(budgets[point.part], { lat, lon, altitudeM: groundM + mastM }, point);
}

/** For one site, the margin at each point of the mission, each on its own profile. */
export const verify: Task<Trial, GroundPoint, Float32Array> = {
  name: 'siting/verify',
  prepare(trial, terrain) {
    const marginDb = forward(trial, terrain);
    return (site) => Float32Array.from(trial.points, (point) => marginDb(site, trial.mastM, point));
  },
};

/** For one site, the lowest mast of whole metres, and of `leastM` or more, that loses no point of the mission. */
export const lower: Task<Trial & { leastM: number }, GroundPoint, number> = {
  name: 'siting/lower',
  prepare(trial, terrain) {
    const marginDb = forward(trial, terrain);
    return (site) => {
      const served = trial.points.filter((point) => marginDb(site, trial.mastM, point) >= 0);
      const servesAll = (mastM: number): boolean => served.every((point) => marginDb(site, mastM, point) >= 0);
      if (servesAll(trial.leastM)) return trial.leastM;
      const whole = (mastM: number): number => Math.min(Math.ceil(mastM), trial.mastM);
      return whole(lastTrue((mastM) => servesAll(whole(mastM)), trial.mastM, trial.leastM, 0.5));
    };
  },
};
