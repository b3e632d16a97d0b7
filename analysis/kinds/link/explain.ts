import { course, type LatLon } from '../../../common/geo.ts';
import { leastBy, round } from '../../../common/numbers.ts';
import { LinkBudget } from '../../../radio/link/budget.ts';
import type { ExplanationData } from '../../../study/results/explanation.ts';
import type { Fact } from '../../../study/results/result.ts';
import { figure } from '../../coupling/facts.ts';
import { pathView } from '../../coupling/ground-path.ts';
import { budgetSections, shortfallText } from '../../coupling/link/facts.ts';
import { HopTracer, type TracedHop } from '../../coupling/link/hop.ts';
import { legBreaches, printedPowerDbm } from './breaches.ts';
import { sampleOf } from './samples.ts';
import type { ChainLeg } from './service.ts';
import { clockText } from './spans.ts';
import { legName } from './summary.ts';
import type { Survey } from './survey.ts';

/** The budget of every leg at the point of the flight nearest to each place. */
export function explainAt(survey: Survey, places: LatLon[]): ExplanationData[] {
  const { moments } = survey;
  return places.map((place) => {
    const nearest = leastBy(moments, (moment) => course(moment, place).distanceKm);
    return explainMoment(survey, moments.indexOf(nearest), place, course(nearest, place).distanceKm);
  });
}

function explainMoment(survey: Survey, moment: number, place: LatLon, offTrackKm: number): ExplanationData {
  const { conditions, warnings } = survey;
  const service = survey.services[moment];
  const { lat, lon, ...sample } = sampleOf(survey.moments[moment], service);
  const record = { lat: place.lat, lon: place.lon, aircraftLat: lat, aircraftLon: lon, ...sample };
  const aircraft: Fact[] = [
    { label: 'Time', value: clockText(survey, sample.timeS) },
    figure('Along the track', sample.alongKm, 2, 'km'),
    figure('From the place asked for', offTrackKm, 2, 'km'),
    { label: 'Altitude', value: sample.altitudeM, unit: 'm' },
    { label: 'Ground', value: sample.groundM, unit: 'm' },
  ];
  const sections: ExplanationData['sections'] = [{ title: 'Aircraft', facts: aircraft }];
  const explanation: ExplanationData = {
    record,
    verdict: 'No link: no relay that may serve the aircraft is flying.',
    sections,
    warnings,
  };

  const tracer = new HopTracer(survey.ground, conditions.kFactor);
  for (const leg of service.legs) {
    const { link } = leg;
    const traced = tracer.trace(
      new LinkBudget(conditions, link.terminals.server, link.terminals.aircraft),
      leg.from,
      leg.to,
      link.relayed,
    );
    const { path } = traced;
    sections.push({ title: `Path ${legName(leg)}`, facts: pathFacts(leg, traced) });
    if (leg.hop.marginDb > -Infinity) {
      sections.push(...budgetSections(traced.budget, conditions, service.legs.length > 1 ? ` ${legName(leg)}` : ''));
    }
    if (leg !== service.weakest) continue;
    explanation.verdict = verdictOf(leg, traced, service.legs.length > 1);
    explanation.path = path && pathView(path.profile, (km) => path.rays.rayHeightM(path.elevationDeg, km));
  }
  return explanation;
}

function pathFacts(leg: ChainLeg, { budget, path }: TracedHop): Fact[] {
  const { rangeKm, minAltitudeM } = leg.hop;
  const facts: Fact[] = [figure('Range', rangeKm, 2, 'km')];
  if (path && minAltitudeM !== null) {
    const { fresnel, tightest } = path.clearance;
    const where = `least at ${round(path.profile.distanceKm[tightest], 1)} km`;
    facts.push(
      figure('Elevation', budget.elevationDeg, 3, '°'),
      figure('Fresnel clearance', fresnel, 2, 'radii', where),
      figure('Lowest visible altitude', minAltitudeM, 0, 'm'),
    );
  }
  for (const { rule, transmitter, excessDb, compliantDbm, orbitDeg } of legBreaches(leg)) {
    const angle = orbitDeg === undefined ? '' : `${round(orbitDeg, 2)}° from the orbit; `;
    const note = `${angle}${printedPowerDbm(compliantDbm)} dBm would comply`;
    facts.push(figure(`${transmitter} over ${rule}`, excessDb, 2, 'dB', note));
  }
  return facts;
}

function verdictOf(leg: ChainLeg, { outage, budget, path }: TracedHop, relayed: boolean): string {
  const name = legName(leg);
  if (outage === null) {
    const spare = `${round(budget.marginDb, 1)} dB to spare`;
    return relayed
      ? `The relayed link closes, with ${spare} on its weakest leg, ${name}.`
      : `The link ${name} closes, with ${spare}.`;
  }
  if (outage === 'budget') return `No link on ${name}: ${shortfallText(budget)}.`;
  if (outage === 'horizon' || !path) return `No link on ${name}: the two ends are beyond each other's horizon.`;
  return `No link on ${name}: terrain ${round(path.profile.distanceKm[path.clearance.skyline], 1)} km along blocks the ray.`;
}
