import type { LatLon } from '../../../common/geo.ts';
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
    const metres = (label: string, value: number, note?: string): Fact => figure(label, value, 1, 'm', note);
    const path = [
      figure('Range', rangeKm, 3, 'km'),
      metres('Antenna', site.antennaM, 'above sea level'),
      figure('Lowest clear elevation', horizon.elevationDeg, 3, '°', 'with refraction'),
      figure('Set by ground at', profile.distanceKm[horizon.index], 3, 'km'),
      metres('Height of that ground', profile.heightM[horizon.index]),
      metres('Ground here', groundM),
      metres('Lowest altitude in RLOS', minAltitudeM, 'above sea level'),
    ];
    const levels = altitudesM.map((altitudeM) => {
      const aircraftM = altitudeM + (above === 'sea' ? 0 : groundM);
      const label = `${altitudeM} m above ${above === 'sea' ? 'sea level' : 'the ground'}`;
      return { label, aircraftM, inRlos: aircraftM >= minAltitudeM };
    });
    const altitudes = levels.map(({ label, inRlos }) => ({ label, value: inRlos ? 'in RLOS' : 'hidden' }));
    const linkAt = ({ label, aircraftM }: (typeof levels)[number]): ExplanationData['sections'] =>
      budget ? linkSections(budget, { site, place, aircraftM, profile, rays }, label) : [];
    return {
      record: { lat: place.lat, lon: place.lon, groundM, minAltitudeM },
      verdict: inView
        ? `The ground here, at ${groundM.toFixed(0)} m, is itself in radio line of sight.`
        : `An aircraft here is in radio line of sight from ${minAltitudeM.toFixed(0)} m above sea level, ` +
          `${(minAltitudeM - groundM).toFixed(0)} m above the ground.`,
      sections: [
        { title: 'Line of sight', facts: path },
        { title: 'Altitudes', facts: altitudes },
        ...levels.filter(({ inRlos }) => inRlos).flatMap(linkAt),
      ],
      path: pathView(profile, (km) => (km > 0 ? rays.rayHeightM(horizon.elevationDeg, km) : site.antennaM)),
      warnings: [],
    };
  });
}
