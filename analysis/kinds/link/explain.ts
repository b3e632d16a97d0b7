import { course, type LatLon } from '../../../common/geo.ts';
import { leastBy, round } from '../../../common/numbers.ts';
import type { Phrase, Value } from '../../../messages/values.ts';
import { db, dbm, degrees, entry, km, say } from '../../../messages/values.ts';
import { LinkBudget } from '../../../radio/link/budget.ts';
import type { ExplanationData } from '../../../study/results/explanation.ts';
import type { Fact } from '../../../study/results/result.ts';
import { figure } from '../../coupling/facts.ts';
import { pathView } from '../../coupling/ground-path.ts';
import { budgetSections, shortfallWords } from '../../coupling/link/facts.ts';
import { HopTracer, type TracedHop } from '../../coupling/link/hop.ts';
import { named } from '../../scene/platform.ts';
import { legBreaches, printedPowerDbm } from './breaches.ts';
import { chainWords, endsOfLeg } from './chains.ts';
import { sampleOf } from './samples.ts';
import type { ChainLeg } from './service.ts';
import { clockText, clockWords } from './spans.ts';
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
  const { conditions, notes } = survey;
  const service = survey.services[moment];
  const { lat, lon, ...sample } = sampleOf(survey.moments[moment], service);
  const record = { lat: place.lat, lon: place.lon, aircraftLat: lat, aircraftLon: lon, ...sample };
  const aircraft: Fact<Value>[] = [
    { label: say('link.time'), value: clockWords(survey, clockText(survey, sample.timeS)) },
    figure(say('fact.along-track'), sample.alongKm, 2, 'km'),
    figure(say('link.off-track'), offTrackKm, 2, 'km'),
    { label: say('fact.altitude'), value: sample.altitudeM, unit: 'altitude' },
    { label: say('fact.ground'), value: sample.groundM, unit: 'm' },
  ];
  const sections: ExplanationData['sections'] = [{ title: say('link.aircraft'), facts: aircraft }];
  const explanation: ExplanationData = {
    record,
    verdict: service.silent
      ? say('link.verdict-here-silent', { aircraft: named(service.silent) })
      : say('link.verdict-here-no-relay'),
    sections,
    notes,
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
    const name = chainWords(endsOfLeg(leg));
    const titleOf = (title: Phrase): Phrase => say('link.section-of-leg', { title, leg: name });
    sections.push({ title: titleOf(say('fact.path')), facts: pathFacts(leg, traced) });
    if (leg.hop.marginDb > -Infinity) {
      sections.push(...budgetSections(traced.budget, conditions, service.legs.length > 1 ? titleOf : undefined));
    }
    if (leg !== service.weakest) continue;
    if (!service.silent) explanation.verdict = verdictOf(leg, traced, service.legs.length > 1);
    explanation.path = path && pathView(path.profile, (km) => path.rays.rayHeightM(path.elevationDeg, km));
  }
  return explanation;
}

function pathFacts(leg: ChainLeg, { budget, path }: TracedHop): Fact<Value>[] {
  const { rangeKm, minAltitudeM } = leg.hop;
  const facts: Fact<Value>[] = [figure(say('link.ground-distance'), rangeKm, 2, 'km')];
  if (path && minAltitudeM !== null) {
    const { fresnel, tightest } = path.clearance;
    const where = say('link.least-at', { distance: km(round(path.profile.distanceKm[tightest], 1)) });
    facts.push(
      figure(say('fact.elevation'), budget.elevationDeg, 3, '°'),
      figure(say('fact.fresnel-clearance'), fresnel, 2, 'radii', where),
      figure(say('link.lowest-visible'), minAltitudeM, 0, 'altitude'),
    );
  }
  for (const { rule, transmitter, excessDb, compliantDbm, orbitDeg } of legBreaches(leg)) {
    const power = dbm(printedPowerDbm(compliantDbm));
    const remedy =
      orbitDeg === undefined
        ? say('link.would-comply', { power })
        : say('link.from-orbit', { angle: degrees(round(orbitDeg, 2)), power });
    facts.push(figure(say('link.over-rule', { transmitter: entry(transmitter), rule }), excessDb, 2, 'dB', remedy));
  }
  return facts;
}

function verdictOf(weakest: ChainLeg, { outage, budget, path }: TracedHop, relayed: boolean): Phrase {
  const leg = chainWords(endsOfLeg(weakest));
  if (outage === null)
    return say(relayed ? 'link.verdict-here-relayed' : 'link.verdict-here', {
      leg,
      margin: db(round(budget.marginDb, 1)),
    });
  if (outage === 'budget') return say('link.verdict-here-budget', { leg, reason: shortfallWords(budget) });
  if (outage === 'horizon' || !path) return say('link.verdict-here-horizon', { leg });
  return say('link.verdict-here-terrain', {
    leg,
    distance: km(round(path.profile.distanceKm[path.clearance.skyline], 1)),
  });
}
