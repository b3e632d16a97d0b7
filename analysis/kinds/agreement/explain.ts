import type { LatLon } from '../../../common/geo.ts';
import { about, say } from '../../../messages/values.ts';
import { climateOf } from '../../../study/defaults.ts';
import type { ExplanationData } from '../../../study/results/explanation.ts';
import type { Context } from '../../context.ts';
import { contributionsAt, excessOf, ownAndOther } from '../../coupling/contribution.ts';
import { explainBudget } from '../../coupling/explain.ts';
import { decibels, positionFacts } from '../../coupling/facts.ts';
import { otherAt } from '../../coupling/pairing.ts';
import { Paths } from '../../coupling/paths.ts';
import { Locator } from '../../scene/locator.ts';
import { regionsAmong } from '../../scene/region.ts';
import { pairCells, zoneTitle } from './matrix.ts';
import { notesOn } from './notes.ts';
import { whereaboutsIn } from './places.ts';
import { type AgreementRequest, systemOf } from './setup.ts';

const OTHER_ZONES_SHOWN = 12;

/** At each place, the budget of the zone whose criterion is exceeded the most, and how the others stand. */
export async function explain(
  request: AgreementRequest,
  places: LatLon[],
  context: Context,
): Promise<ExplanationData[]> {
  const { study, scene } = context;
  const system = systemOf(study, scene, request);
  const visitors = system.pairs.map(({ pairing }) => pairing.other);
  const ground = await context.ground(...regionsAmong(scene, system.sources, places, visitors));
  const whereOf = whereaboutsIn(system, new Locator(scene, ground, climateOf(study)));
  const paths = new Paths(ground, climateOf(study));
  const notes = notesOn(system, whereOf, context);
  return places.map((place) => {
    const [worst, ...rest] = system.pairs
      .map((pair) => {
        context.signal.throwIfAborted();
        const other = otherAt(pair.pairing, ground, place);
        const [contribution] = contributionsAt(paths, pair.pairing, whereOf(pair.source), other);
        const title = zoneTitle(system, pair);
        return { pair, contribution, title, excessDb: excessOf(contribution) };
      })
      .sort((a, b) => b.excessDb - a.excessDb);
    const { record, verdict, sections, ...explanation } = explainBudget(
      paths,
      worst.contribution,
      worst.pair.direction,
      place,
    );
    const [{ position }] = ownAndOther(worst.contribution.strongest);
    if (worst.pair.source.kind !== 'station')
      sections.splice(1, 0, { title: say('section.worst-position'), facts: positionFacts(position) });
    const others = rest.slice(0, OTHER_ZONES_SHOWN).map(({ title, excessDb }) => decibels(title, excessDb));
    if (others.length > 0) sections.push({ title: say('agreement.other-zones'), facts: others });
    return {
      ...explanation,
      record: { ...pairCells(system, worst.pair), ...record },
      verdict: about(worst.title, verdict),
      sections,
      notes,
    };
  });
}
