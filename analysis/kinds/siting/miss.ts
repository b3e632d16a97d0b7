import { onePerSquare } from '../../../common/geometry/places.ts';
import { widthKm } from '../../../common/geometry/shape.ts';
import { greatestBy, leastBy, round, sumOf } from '../../../common/numbers.ts';
import type { Phrase } from '../../../messages/values.ts';
import { allOf, km, metres, plain, say } from '../../../messages/values.ts';
import { highestFirst } from '../../../terrain/highest.ts';
import type { GroundPoint } from '../../../terrain/types.ts';
import { shortfallWords } from '../../coupling/link/facts.ts';
import { type Hop, HopTracer, hopOf, strength } from '../../coupling/link/hop.ts';
import type { Rule } from './rules.ts';
import type { Setup } from './setup.ts';
import { budgetsOf } from './tasks.ts';

const SQUARES_ACROSS = 8;
const POINTS_TRIED = 40;

/** Why no site qualifies, and the one that comes nearest. */
export interface Miss {
  cause: Phrase;
  site: GroundPoint;
  reason: Phrase;
}

/** For an area in which the rules allow no ground: the place that breaks them least. */
export function nearestAllowed(places: GroundPoint[], rules: Rule[]): Miss {
  const misses = highestFirst([...places]).map((site) => {
    const faults = rules.filter((rule) => !rule.allows(site)).map((rule) => rule.fault(site));
    return { site, faults, size: sumOf(faults, ({ size }) => size) };
  });
  const { site, faults } = leastBy(misses, ({ size }) => size);
  const reason = faults.length > 0 ? plain(allOf(faults.map(({ text }) => text))) : say('siting.spot-too-small');
  return { cause: say('siting.no-ground-allowed'), site, reason };
}

/** For a mission that no site serves: of the highest places all over the area, the one whose best link lacks least. */
export function nearestServing(places: GroundPoint[], setup: Setup): Miss {
  const tracer = new HopTracer(setup.ground, setup.radios.conditions.kFactor);
  const budgets = budgetsOf(setup.radios);
  const points = setup.mission.points(POINTS_TRIED);
  const sites = onePerSquare(highestFirst([...places]), Math.max(widthKm(setup.shape) / SQUARES_ACROSS, 0.01));
  const trials = sites.flatMap((site) =>
    points.map((point) => {
      const traced = tracer.trace(budgets[point.part], { ...site, altitudeM: site.groundM + setup.mastM }, point);
      const hop = hopOf(traced);
      const reason = hop.outage === 'budget' ? shortfallWords(traced.budget) : sightWords(hop, point.altitudeM);
      return { site, reason, strength: strength(hop, point.altitudeM) };
    }),
  );
  const { site, reason } = greatestBy(trials, (trial) => trial.strength);
  return {
    cause: say('siting.no-link'),
    site,
    reason: say('siting.at-best-point', { reason }),
  };
}

function sightWords({ outage, minAltitudeM, rangeKm }: Hop, altitudeM: number): Phrase {
  if (outage === null) return say('siting.just-closes');
  const hidden = say('siting.hidden', { distance: km(round(rangeKm, 0)), outage });
  return minAltitudeM === null
    ? hidden
    : say('siting.must-climb', { hidden, climb: metres(Math.ceil(minAltitudeM - altitudeM)) });
}
