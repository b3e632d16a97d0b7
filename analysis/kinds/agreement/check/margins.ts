/**
 * An annex gives its margins and its triggers for each flight on its route. Elsewhere in the corridor a beam may sweep
 * over a known station, so both are worked out again for the plan.
 */

import { InputError } from '../../../../common/errors.ts';
import { analysisEntry, country, db, dbm, say, type Value } from '../../../../messages/values.ts';
import { quotedBy } from '../../../../study/agreement/quoted.ts';
import { UniqueIds } from '../../../../study/edits/ids.ts';
import {
  type Entry,
  type IdSpace,
  type ListName,
  listOf,
  mentionsIn,
  spaceOf,
  TERMINAL_LISTS,
} from '../../../../study/entries.ts';
import { setIn } from '../../../../study/paths.ts';
import { filteredOut } from '../../../../study/registers/members.ts';
import type { Reason, Sealed } from '../../../../study/results/agreement.ts';
import type { Findings } from '../../../../study/results/result.ts';
import type { Study } from '../../../../study/schema/study.ts';
import type { Context } from '../../../context.ts';
import { named } from '../../../scene/platform.ts';
import { withTargets } from '../../../scene/region.ts';
import type { System } from '../setup.ts';
import type { Match } from './matching.ts';
import { type Fix, whereAndWhen } from './terminals.ts';

/** What already fails in the annex may do so by this much more. */
const SAME_DB = 0.1;
const MOST_STATIONS = 5;

type Place = Pick<Fix, 'lat' | 'lon' | 'timeS'>;

/** What is read of an assessment's `victim` features. */
interface Victim {
  id: string;
  name: string;
  marginDb: number | null;
  contributions: ({ id: string } & Partial<Place>)[];
}

export interface Stage {
  sealed: Sealed;
  system: System;
  contextOf(study: Study): Context;
}

/** The plan's terminals among the sealed study's other stations. `known` gives each of those its sealed id. */
function amongKnown(
  { sealed: { study }, system }: Stage,
  matches: Match[],
  { study: plan, scene }: Context,
): { study: Study; known: Map<string, string> } {
  const terminals = matches.map(({ planned }) => planned.platform);
  const own = new Set(withTargets(scene, terminals).map(({ id }) => id));
  const isLeftOut = filteredOut(study);
  // The far end of a hop is in both, and is there once.
  const isKnown = ({ id, type, register }: Entry): boolean =>
    type !== undefined &&
    !isLeftOut({ id, register }) &&
    !system.sources.some((source) => source.id === id) &&
    (!own.has(id) || terminals.some((one) => one.id === id));
  const lists = [...TERMINAL_LISTS, 'types', 'patterns'] as const;
  const [ours, theirs] = [
    (list: ListName) => listOf(plan, list).filter(({ id }) => spaceOf(list) !== 'terminals' || own.has(id)),
    (list: ListName) => listOf(study, list).filter((entry) => spaceOf(list) !== 'terminals' || isKnown(entry)),
  ];
  const free = new UniqueIds(lists.flatMap(ours));
  const ids: Partial<Record<IdSpace, Map<string, string>>> = {};
  for (const list of lists) {
    ids[spaceOf(list)] ??= new Map();
    for (const { id } of theirs(list)) ids[spaceOf(list)]?.set(id, free.take(id));
  }
  const moved = (list: ListName, entry: Entry): Entry =>
    mentionsIn(list, entry).reduce(
      (renamed, { field, space, ids: named }) => {
        const kept = named.flatMap((id) => ids[space]?.get(id) ?? (space === 'terminals' ? [] : id));
        return setIn(renamed, field, field[0] === 'servedBy' && kept.length > 0 ? kept : kept[0]);
      },
      { ...entry, id: ids[spaceOf(list)]?.get(entry.id) ?? entry.id },
    );
  const merged = lists.map((list) => [list, ours(list).concat(theirs(list).map((entry) => moved(list, entry)))]);
  return {
    study: { ...study, ...Object.fromEntries(merged) },
    known: new Map(Array.from(ids.terminals ?? [], ([sealedId, id]) => [id, sealedId])),
  };
}

function overDb(marginDb: unknown, sealedDb: unknown): number {
  const allowedDb = typeof sealedDb === 'number' && sealedDb < 0 ? sealedDb - SAME_DB : 0;
  return typeof marginDb === 'number' ? allowedDb - marginDb : -Infinity;
}

function reasonOf(
  code: Reason['code'],
  { planned, agreed }: Match,
  { cutDb, place }: { cutDb: number; place: Partial<Place> },
  words: (values: { terminal: Value; where: Value }) => Value,
): Reason {
  const { platform, fixes, radios } = planned;
  const { lat = fixes[0].lat, lon = fixes[0].lon, timeS } = place;
  const { fields, words: where } = whereAndWhen(planned, { ...fixes[0], lat, lon, timeS });
  const powerDbm = Math.floor(10 * (Number(radios[0].terminal.tx?.powerDbm) - cutDb - SAME_DB)) / 10;
  const remedy = say('check.nearer-or-weaker', { agreed: named(agreed?.platform ?? platform), power: dbm(powerDbm) });
  const text = words({ terminal: named(platform), where });
  return { code, id: platform.id, ...fields, text, remedy, change: { powerDbm } };
}

async function stationReasons(
  stage: Stage,
  matches: Match[],
  known: Map<string, string>,
  context: Context,
): Promise<Reason[]> {
  const { id, criterionDb, timePercent } = stage.system.request;
  const victims = context.scene.platforms
    .filter((one) => known.has(one.id) && context.scene.radiosOf(one).some(({ terminal }) => terminal.rx))
    .map((one) => one.id);
  if (victims.length === 0) return [];
  const figuresIn = ({ features }: Pick<Findings, 'features'>): Victim[] =>
    features.flatMap(({ properties }) => (properties.layer === 'victim' ? (properties as unknown as Victim) : []));
  const sealedDb = new Map(figuresIn(stage.sealed).map((one) => [one.id, one.marginDb]));
  return figuresIn(await context.analyse({ id, kind: 'assessment', victims, criterionDb, timePercent }))
    .map((victim) => ({ ...victim, cutDb: overDb(victim.marginDb, sealedDb.get(known.get(victim.id) ?? '')) }))
    .filter(({ cutDb }) => cutDb > 0)
    .sort((a, b) => b.cutDb - a.cutDb)
    .flatMap(({ name, marginDb, contributions, cutDb }) => {
      const matchOf = (one: { id: string }): Match | undefined =>
        matches.find(({ planned }) => planned.platform.id === one.id);
      // The greatest contribution comes first.
      const place = contributions.find(matchOf);
      const match = place && matchOf(place);
      const values = { station: name, excess: db(-Number(marginDb), 1) };
      return match
        ? reasonOf('disturbs-station', match, { cutDb, place }, (own) =>
            say('check.disturbs-station', { ...own, ...values }),
          )
        : [];
    })
    .slice(0, MOST_STATIONS);
}

async function triggerReasons(
  { sealed: { study }, system: { request }, contextOf }: Stage,
  match: Match,
  context: Context,
): Promise<Reason[]> {
  const exceeded = ({ tables }: Findings): Record<string, unknown>[] =>
    (tables?.[0]?.rows ?? []).filter(({ verdict }) => verdict === 'exceeded');
  const reasons: Reason[] = [];
  for (const trigger of quotedBy(study, request.id, [match.agreed?.platform.id])) {
    if (trigger.kind !== 'trigger' || request.leaveOut?.includes(trigger.id)) continue;
    const asSealed = (): Promise<Record<string, unknown>[]> => contextOf(study).analyse(trigger).then(exceeded);
    const lines = await context.analyse({ ...trigger, source: match.planned.platform.id }).then(exceeded, (error) =>
      // One that fails for the sealed study too is left out of the annex.
      asSealed().then(
        () => Promise.reject(error),
        (also) => (also instanceof InputError ? [] : Promise.reject(also)),
      ),
    );
    const sealedLines = lines.length > 0 ? await asSealed() : [];
    for (const { administration, marginDb, fromLat, fromLon } of lines) {
      const cutDb = overDb(marginDb, sealedLines.find((line) => line.administration === administration)?.marginDb);
      if (cutDb < 0) continue;
      const values = {
        trigger: analysisEntry(trigger.id),
        country: country(String(administration)),
        excess: db(-Number(marginDb), 1),
      };
      const place = { lat: Number(fromLat), lon: Number(fromLon) };
      reasons.push(
        reasonOf('exceeds-trigger', match, { cutDb, place }, (own) =>
          say('check.exceeds-trigger', { ...own, ...values }),
        ),
      );
    }
  }
  return reasons;
}

/** `plan` is the plan's own context, and `changed` are those of its terminals that are not as sealed. */
export async function marginReasons(
  stage: Stage,
  matches: Match[],
  changed: Match[],
  plan: Context,
): Promise<Reason[]> {
  const { study, known } = amongKnown(stage, matches, plan);
  const context = stage.contextOf(study);
  const reasons = await stationReasons(stage, matches, known, context);
  for (const match of changed) reasons.push(...(await triggerReasons(stage, match, context)));
  return reasons;
}
