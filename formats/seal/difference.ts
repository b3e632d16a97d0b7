import { combine, toPath } from '../../common/geometry/clip.ts';
import { regionOf } from '../../common/geometry/region.ts';
import { round } from '../../common/numbers.ts';
import { about, allOf, country, entry, km2, type Phrase, say, typeEntry, type Value } from '../../messages/values.ts';
import { technicalInputs } from '../../study/agreement/technical.ts';
import { same } from '../../study/edits/align.ts';
import { changesBetween } from '../../study/edits/changes.ts';
import { LISTS, listOf } from '../../study/entries.ts';
import { namesIn } from '../../study/names.ts';
import type { SealDifference, Sealed } from '../../study/results/agreement.ts';
import { polygonsOf, type ResultFeature } from '../../study/results/result.ts';
import type { Study } from '../../study/schema/study.ts';

const MOST_CHANGES = 200;

function wordsOf(before: Study, after: Study): Value[] {
  const { changes, more } = changesBetween(before, after, MOST_CHANGES);
  return [...changes.map(({ words }) => words), ...(more > 0 ? [say('seal.more-changes', { count: more })] : [])];
}

/** The changes in the technical inputs. An entry has the same name on both sides, so a new name is none. */
function termChanges(before: [Study, string], after: [Study, string]): Value[] {
  const [old, now] = [before, after].map(([study, id]) => {
    const technical = technicalInputs(study, id);
    const lists = LISTS.map((list) => {
      const names = new Map([before, after].flatMap(([one]) => listOf(one, list).map((each) => [each.id, each.name])));
      return [list, listOf(technical, list).map((each) => ({ ...each, name: names.get(each.id) }))];
    });
    return { ...technical, ...Object.fromEntries(lists) } as Study;
  });
  return wordsOf(old, now);
}

const area = (areaKm2: number): Value => km2(round(areaKm2, areaKm2 < 100 ? 2 : 0));

/** The zones and the outlines of a result by what they are of, each with its title. */
function shapesOf({
  features,
  study,
}: Pick<Sealed, 'features' | 'study'>): Map<string, { title: Value; feature: ResultFeature }> {
  const names = namesIn(study);
  const shapes = new Map<string, { title: Value; feature: ResultFeature }>();
  for (const feature of features.toSorted(
    (a, b) => Number(a.properties.layer === 'zone') - Number(b.properties.layer === 'zone'),
  )) {
    const { layer, source, against, direction, administration } = feature.properties;
    const [ours, theirs, land] = [entry(String(source)), typeEntry(String(against)), country(String(administration))];
    const title = {
      zone: say('agreement.zone-of', {
        source: names(ours) ?? ours,
        service: names(theirs) ?? theirs,
        way: String(direction),
      }),
      outline: say('annex.whole-outline'),
      'national-outline': say('layer.outline-in', { country: names(land) ?? land }),
    }[layer];
    // Two services of one type are told apart by their order.
    let key = JSON.stringify([layer, source, against, direction, administration]);
    while (shapes.has(key)) key += '+';
    if (title) shapes.set(key, { title, feature });
  }
  return shapes;
}

/** Each outline and zone that came, went or changed. An outline says what ground it gained and lost. */
export function zoneChanges(before: Pick<Sealed, 'features' | 'study'>, after: typeof before): Phrase[] {
  const [old, now] = [shapesOf(before), shapesOf(after)];
  return [...new Set([...now.keys(), ...old.keys()])].flatMap((key) => {
    const [had, has] = [old.get(key), now.get(key)];
    const [from, to] = [had, has].map((shape) => area(Number(shape?.feature.properties.areaKm2 ?? 0)));
    if (!had || !has)
      return about((has ?? had)?.title ?? '', has ? say('seal.zone-new', { to }) : say('seal.zone-gone', { from }));
    if (JSON.stringify(had.feature.geometry) === JSON.stringify(has.feature.geometry)) return [];
    if (has.feature.properties.layer === 'zone') return about(has.title, say('change.value', { from, to }));
    const [oldPaths, newPaths] = [had, has].map(({ feature }) =>
      polygonsOf(feature)
        .flat()
        .map((ring) => toPath(ring)),
    );
    const [gained, lost] = [combine(newPaths, 'minus', oldPaths), combine(oldPaths, 'minus', newPaths)].map(
      (polygons) => area(regionOf(polygons).areaKm2),
    );
    return about(has.title, say('seal.outline-moved', { from, to, gained, lost }));
  });
}

/** What changed from one draft of an agreement to the next. */
export function differenceOf(before: Sealed, after: Sealed): SealDifference {
  const [old, now] = [before.seal, after.seal];
  const terms = termChanges([before.study, old.analysis], [after.study, now.analysis]);
  const told = new Set(terms.map((words) => JSON.stringify(words)));
  const labels = wordsOf(before.study, after.study).filter((words) => !told.has(JSON.stringify(words)));
  // Other terms may reach other tiles.
  const reachMayDiffer = old.digests.study !== now.digests.study && same(old.terrain.sources, now.terrain.sources);
  const otherTiles = old.digests.terrain !== now.digests.terrain;
  if (otherTiles && !reachMayDiffer) {
    const [from, to] = [old, now].map(({ terrain }) => allOf(terrain.sources));
    terms.push(say('seal.other-terrain', { from, to }));
  }
  if (old.program !== now.program) labels.push(say('seal.other-program', { from: old.program, to: now.program }));
  const zones = zoneChanges(before, after);
  const sameInputs = old.digest === now.digest;
  const verdict = sameInputs
    ? say(zones.length === 0 ? 'seal.same-terms' : 'seal.same-terms-other-zones')
    : say('seal.other-terms', { terms: terms.length, zones: zones.length });
  if (otherTiles && reachMayDiffer) zones.push(say('seal.other-ground'));
  return { same: sameInputs && zones.length === 0, verdict, digests: [old.digest, now.digest], terms, zones, labels };
}
