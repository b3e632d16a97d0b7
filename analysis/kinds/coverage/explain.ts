import type { LatLon } from '../../../common/geo.ts';
import type { Phrase, Value } from '../../../messages/values.ts';
import { altitude, metres, say } from '../../../messages/values.ts';
import { LinkBudget } from '../../../radio/link/budget.ts';
import { refraction } from '../../../radio/slant/refraction.ts';
import type { ExplanationData } from '../../../study/results/explanation.ts';
import type { Fact } from '../../../study/results/result.ts';
import { crosses, regionReaching } from '../../../terrain/extent.ts';
import { profileTo } from '../../../terrain/profile.ts';
import type { Context } from '../../context.ts';
import { figure } from '../../coupling/facts.ts';
import { pathView } from '../../coupling/ground-path.ts';
import { siteOf } from '../../scene/position.ts';
import { linkSections } from './link-facts.ts';
import { type CoverageRequest, setUpCoverage } from './setup.ts';
import { levelWords } from './words.ts';

/** The lowest altitude in RLOS at each place, from every point of its own profile, and the link's budget there. */
export async function explain(
  request: CoverageRequest,
  places: LatLon[],
  context: Context,
): Promise<ExplanationData[]> {
  const { station, source, terminal, altitudesM, above, link } = await setUpCoverage(request, context);
  const ground = await context.ground(regionReaching(station, places, 1));
  const site = siteOf(ground, source, terminal.heightM);
  ground.dependsOn((gap) => places.some((place) => crosses(site, place, gap)));
  const rays = refraction(site.antennaM, request.kFactor);
  const budget = link && new LinkBudget(link.conditions, link.server, link.aircraft);

  return places.map((place) => {
    const profile = profileTo(ground, site, place);
    const last = profile.count - 1;
    let horizon = { elevationDeg: -Infinity, index: last };
    for (let index = 1; index <= last; index++) {
      const elevationDeg = rays.elevationDeg(profile.distanceKm[index], profile.heightM[index]);
      if (elevationDeg > horizon.elevationDeg) horizon = { elevationDeg, index };
    }
    const [rangeKm, groundM] = [profile.distanceKm[last], profile.heightM[last]];
    const inView = horizon.index === last;
    const minAltitudeM = inView ? groundM : Math.max(groundM, rays.rayHeightM(horizon.elevationDeg, rangeKm));
    const height = (label: Phrase, value: number, remark?: Phrase): Fact<Value> => figure(label, value, 1, 'm', remark);
    const path = [
      figure(say('fact.range'), rangeKm, 3, 'km'),
      height(say('coverage.antenna'), site.antennaM, say('coverage.sea-level')),
      figure(say('coverage.lowest-elevation'), horizon.elevationDeg, 3, '°', say('coverage.with-refraction')),
      figure(say('coverage.obstacle-distance'), profile.distanceKm[horizon.index], 3, 'km'),
      height(say('coverage.obstacle-height'), profile.heightM[horizon.index]),
      height(say('coverage.ground-here'), groundM),
      figure(say('coverage.lowest-altitude'), minAltitudeM, 1, 'altitude', say('coverage.sea-level')),
    ];
    const levels = altitudesM.map((altitudeM) => {
      const aircraftM = altitudeM + (above === 'sea' ? 0 : groundM);
      const label = levelWords(altitudeM, above);
      return { label, aircraftM, inRlos: aircraftM >= minAltitudeM };
    });
    const altitudes = levels.map(({ label, inRlos }) => ({
      label,
      value: say(inRlos ? 'coverage.in-rlos' : 'coverage.hidden'),
    }));
    const linkAt = ({ label, aircraftM }: (typeof levels)[number]): ExplanationData['sections'] =>
      budget ? linkSections(budget, { site, place, aircraftM, profile, rays }, label) : [];
    return {
      record: { lat: place.lat, lon: place.lon, groundM, minAltitudeM },
      verdict: inView
        ? say('coverage.verdict-ground-in-rlos', { ground: metres(groundM, 0) })
        : say('coverage.verdict-here', {
            altitude: altitude(minAltitudeM, 0),
            height: metres(minAltitudeM - groundM, 0),
          }),
      sections: [
        { title: say('coverage.line-of-sight'), facts: path },
        { title: say('coverage.altitudes'), facts: altitudes },
        ...levels.filter(({ inRlos }) => inRlos).flatMap(linkAt),
      ],
      path: pathView(profile, (km) => (km > 0 ? rays.rayHeightM(horizon.elevationDeg, km) : site.antennaM)),
      notes: [],
    };
  });
}
