import { type LatLon, nearestTo, roughDistanceKm } from '../../../common/geo.ts';
import { greatestBy, wrap180 } from '../../../common/numbers.ts';
import type { Phrase } from '../../../messages/values.ts';
import { place, plain, say } from '../../../messages/values.ts';
import { climateOf } from '../../../study/defaults.ts';
import type { ExplanationData } from '../../../study/results/explanation.ts';
import { regionReaching } from '../../../terrain/extent.ts';
import type { Context } from '../../context.ts';
import { contributionsAt, excessOf } from '../../coupling/contribution.ts';
import { explainBudget, explainSum } from '../../coupling/explain.ts';
import { overOrUnder } from '../../coupling/facts.ts';
import { otherAt } from '../../coupling/pairing.ts';
import { Paths } from '../../coupling/paths.ts';
import { excessOfSum, Victim } from '../../coupling/sum.ts';
import { openSum } from '../../coupling/summation.ts';
import { BEAM_HORIZON_KM } from '../../scene/beam.ts';
import { Locator } from '../../scene/locator.ts';
import { named } from '../../scene/platform.ts';
import { mastAt, type Position } from '../../scene/position.ts';
import { regionsAmong } from '../../scene/region.ts';
import { fixedAt } from '../../scene/whereabouts.ts';
import { wedgesOf } from '../../sweep/fan.ts';
import { foreignTo, lookAbroad, RADIALS_ABROAD } from './abroad.ts';
import { knownTo } from './known.ts';
import type { FreeAreaSetup } from './setup.ts';

/** One thing that may rule a place out, by how much, and its explanation. */
interface Constraint {
  name: Phrase;
  at: LatLon;
  excessDb: number;
  explain(): ExplanationData;
}

/** The worst victim of a GDT at each place, or the sum that it would meet itself, by the plain forms. */
export async function explainPlaces(setup: FreeAreaSetup, places: LatLon[]): Promise<ExplanationData[]> {
  const { request, context, gdt, abroad } = setup;
  const { scene, study } = context;
  const terminals = gdt.map(({ terminal }) => terminal);
  const known = await knownTo(setup, (from) => roughDistanceKm(nearestTo(places, from), from));
  const platforms = known.victims.map(({ platform }) => platform);
  const ground = await context.ground(...regionsAmong(scene, platforms, places, terminals));
  const [locator, paths] = [new Locator(scene, ground, climateOf(study)), new Paths(ground, climateOf(study))];
  const scope = {
    victims: [],
    interferers: known.interferers,
    aeronauticalOnly: false,
    visitors: { places, terminals },
  };
  const sum = known.interferers.length > 0 ? await openSum(scope, request, context) : undefined;
  const receivers = sum
    ? gdt.filter(({ terminal }) => terminal.rx).map((radio) => new Victim(sum.summation, radio))
    : [];

  const explanations: ExplanationData[] = [];
  for (const place of places) {
    const site = mastAt(ground, place, terminals[0].heightM);
    const constraints = known.victims.map(({ platform, pairing }): Constraint => {
      const [worst] = contributionsAt(paths, pairing, locator.whereabouts(platform), site);
      const at = worst.strongest.ends[1].position;
      const explain = (): ExplanationData => explainBudget(paths, worst, 'transmit', place);
      return { name: plain(named(platform)), at, excessDb: excessOf(worst), explain };
    });
    const sums = receivers.flatMap((victim) => victim.sumsAt(site));
    const first = sums.length > 0 ? greatestBy(sums, excessOfSum) : undefined;
    if (sum && first && first.contributions.length > 0) {
      const explain = (): ExplanationData => {
        const whole = explainSum(sum.summation.paths, sums, place, say('free-area.gdt-here'));
        const { record } = explainBudget(sum.summation.paths, first.contributions[0], 'receive', place);
        return { ...whole, record: { ...record, ...whole.record } };
      };
      constraints.push({ name: say('free-area.own-receiver'), at: place, excessDb: excessOfSum(first), explain });
    }
    if (abroad) constraints.push(...(await constraintAbroad(abroad, site, context)));
    explanations.push({ ...explainWorst(place, constraints), notes: known.notes });
  }
  return explanations;
}

async function constraintAbroad(
  abroad: NonNullable<FreeAreaSetup['abroad']>,
  site: Position,
  context: Context,
): Promise<Constraint[]> {
  const { home, pairing, reachKm } = abroad;
  const ground = await context.ground(
    regionReaching(site, [], reachKm),
    reachKm < BEAM_HORIZON_KM ? regionReaching(site, [], BEAM_HORIZON_KM) : undefined,
  );
  const foreign = foreignTo(context, home, [site], reachKm).map(({ polygons }) => polygons);
  const items = wedgesOf(RADIALS_ABROAD, 12).map((wedge) => ({ site, wedge }));
  const shared = { pairing, radiusKm: reachKm, horizons: true, foreign };
  const at = greatestBy(
    await context.run(lookAbroad, { stage: 'stage.foreign-ground', ground, shared, items }),
    ({ excessDb }) => excessDb,
  );
  if (at.excessDb === -Infinity) return [];
  const between = await context.ground(...regionsAmong(context.scene, [], [site, at], [pairing.own, pairing.other]));
  const paths = new Paths(between, pairing.climate);
  const [worst] = contributionsAt(paths, pairing, fixedAt(site), otherAt(pairing, between, at));
  const explain = (): ExplanationData => explainBudget(paths, worst, worst.strongest.terms.direction, site);
  return [{ name: say('free-area.worst-abroad'), at, excessDb: excessOf(worst), explain }];
}

function explainWorst({ lat, lon }: LatLon, constraints: Constraint[]): ExplanationData {
  if (constraints.length === 0) {
    const verdict = say('free-area.verdict-nothing-in-reach');
    return { record: { lat, lon, free: true }, verdict, sections: [], notes: [] };
  }
  const { name, at, excessDb, explain } = greatestBy(constraints, (constraint) => constraint.excessDb);
  const { record, sections, ...rest } = explain();
  const facts = [{ label: say('fact.victim'), value: name, note: place(at) }];
  return {
    ...rest,
    record: { ...record, victim: { name, lat: at.lat, lon: wrap180(at.lon) }, excessDb, free: excessDb <= 0 },
    sections: sections.toSpliced(1, 0, { title: say('section.worst-position'), facts }),
    verdict: say('free-area.verdict-here', { ...overOrUnder(excessDb), victim: name }),
  };
}
