import type { LatLon } from '../../../common/geo.ts';
import { insideTest } from '../../../common/geometry/shape.ts';
import { round } from '../../../common/numbers.ts';
import type { Phrase, Value } from '../../../messages/values.ts';
import { allOf, entry, percent, say } from '../../../messages/values.ts';
import type { ExplanationData } from '../../../study/results/explanation.ts';
import { printedPercent } from '../../../study/results/link.ts';
import type { Fact } from '../../../study/results/result.ts';
import { onGround } from '../../../terrain/highest.ts';
import { slopeDeg } from '../../../terrain/slope.ts';
import { figure } from '../../coupling/facts.ts';
import { pathView } from '../../coupling/ground-path.ts';
import { budgetSections } from '../../coupling/link/facts.ts';
import { HopTracer, hopOf, strength } from '../../coupling/link/hop.ts';
import type { MissionPoint } from './mission.ts';
import type { Rule } from './rules.ts';
import type { Setup } from './setup.ts';
import { budgetsOf } from './tasks.ts';

/** What a GDT at a place would cover, what it would lose to each cause, and the path to its hardest point. */
export function explainSite(setup: Setup, rules: Rule[], points: MissionPoint[], place: LatLon): ExplanationData {
  const { ground, radios, mastM, shape } = setup;
  const site = onGround(ground, place);
  const tracer = new HopTracer(ground, radios.conditions.kFactor);
  const budgets = budgetsOf(radios);
  const trace = (point: MissionPoint): ReturnType<HopTracer['trace']> =>
    tracer.trace(budgets[point.part], { ...site, altitudeM: site.groundM + mastM }, point);

  const shares = { covered: 0, terrain: 0, horizon: 0, budget: 0 };
  const strengths = points.map((point) => {
    const hop = hopOf(trace(point));
    shares[hop.outage ?? 'covered'] += point.share;
    return strength(hop, point.altitudeM);
  });
  const hardest = points[strengths.indexOf(Math.min(...strengths))];
  const { path, budget, outage, rangeKm } = trace(hardest);

  const outside =
    shape.polygons.length > 0 && !insideTest(shape)(site)
      ? [say('siting.outside-area', { area: entry(setup.area.id) })]
      : [];
  const faults = [...outside, ...rules.filter((rule) => !rule.allows(site)).map((rule) => rule.fault(site).text)];
  const shareFact = (label: Phrase, share: number): Fact<Value> => figure(label, 100 * share, 1, '%');
  const siteFacts = [
    figure(say('fact.ground'), site.groundM, 1, 'm'),
    figure(say('siting.slope'), slopeDeg(ground, site), 1, '°'),
    { label: say('siting.mast'), value: mastM, unit: 'm' },
  ];
  const missionFacts = [
    shareFact(say('link.covered'), shares.covered),
    shareFact(say('siting.blocked'), shares.terrain),
    shareFact(say('siting.beyond-horizon'), shares.horizon),
    shareFact(say('siting.too-weak'), shares.budget),
    figure(say('siting.hardest-range'), rangeKm, 1, 'km'),
  ];
  const inSight = outage === null || (outage === 'budget' && budget.marginDb > -Infinity);
  const covered = percent(printedPercent(shares.covered));
  return {
    record: {
      ...site,
      groundM: round(site.groundM, 1),
      coveredShare: round(shares.covered, 6),
      allowed: faults.length === 0,
    },
    verdict:
      faults.length > 0
        ? say('siting.verdict-here-but', { covered, faults: allOf(faults) })
        : say('siting.verdict-here', { covered }),
    sections: [
      { title: say('siting.site'), facts: siteFacts },
      { title: say('siting.mission'), facts: missionFacts },
      ...(inSight
        ? budgetSections(budget, radios.conditions, (way) => say('siting.at-hardest-point', { title: way }))
        : []),
    ],
    path: path && pathView(path.profile, (km) => path.rays.rayHeightM(path.elevationDeg, km)),
    notes: setup.notes,
  };
}
