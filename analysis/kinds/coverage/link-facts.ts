import type { LatLon } from '../../../common/geo.ts';
import { round } from '../../../common/numbers.ts';
import type { Phrase, Value } from '../../../messages/values.ts';
import { db, say } from '../../../messages/values.ts';
import type { LinkBudget } from '../../../radio/link/budget.ts';
import { clearanceOver } from '../../../radio/link/sight.ts';
import type { Refraction } from '../../../radio/slant/refraction.ts';
import type { ExplanationData } from '../../../study/results/explanation.ts';
import type { Fact } from '../../../study/results/result.ts';
import type { Radial } from '../../../terrain/types.ts';
import { figure } from '../../coupling/facts.ts';
import { budgetSections, shortfallWords } from '../../coupling/link/facts.ts';
import { openLeg } from '../../coupling/link/hop.ts';
import type { Site } from '../../scene/position.ts';

/** An aircraft in RLOS over the end of a profile. */
interface Sighting {
  site: Site;
  place: LatLon;
  /** Above sea level. */
  aircraftM: number;
  profile: Radial;
  rays: Refraction;
}

/** Whether the link closes, then each term of each direction, by the plain form. `label` names the altitude. */
export function linkSections(link: LinkBudget, sighting: Sighting, label: Phrase): ExplanationData['sections'] {
  const { site, place, aircraftM, profile, rays } = sighting;
  const elevationDeg = rays.elevationDeg(profile.distanceKm[profile.count - 1], aircraftM);
  const { overLand } = clearanceOver(profile, rays, elevationDeg, link.fresnelGHz);
  const leg = openLeg({ ...site, altitudeM: site.antennaM }, { ...place, altitudeM: aircraftM });
  const budget = link.at({ ...leg, fresnelClearance: overLand });
  const facts: Fact<Value>[] = [
    budget.marginDb >= 0
      ? {
          label: say('kind.link'),
          value: say('coverage.closes'),
          note: say('coverage.to-spare', { margin: db(round(budget.marginDb, 1)) }),
        }
      : { label: say('kind.link'), value: say('coverage.does-not-close'), note: shortfallWords(budget) },
    figure(say('fact.elevation'), budget.elevationDeg, 3, '°'),
  ];
  if (Number.isFinite(overLand)) {
    facts.push(figure(say('fact.fresnel-clearance'), overLand, 2, 'radii', say('coverage.least-over-land')));
  }
  const ways =
    budget.marginDb > -Infinity
      ? budgetSections(budget, link.conditions, (way) => say('coverage.section-at', { title: way, level: label }))
      : [];
  return [{ title: say('coverage.section-at', { title: say('kind.link'), level: label }), facts }, ...ways];
}
