/** May this be flown? A plan is held to the terms of a sealed agreement, and its zones to the outlines. */
import { InputError } from '../../../../common/errors.ts';
import { mergedNotes, type Note, note } from '../../../../messages/notes.ts';
import { allOf, plain, say, sentences, type Value } from '../../../../messages/values.ts';
import { type Interval, scheduleOf } from '../../../../study/agreement/schedule.ts';
import { withEdits } from '../../../../study/edits/apply.ts';
import { findAnalysis } from '../../../../study/names.ts';
import { parseStudy } from '../../../../study/read.ts';
import type { MissionCheck, Reason, Sealed } from '../../../../study/results/agreement.ts';
import type { Table } from '../../../../study/results/result.ts';
import type { Study } from '../../../../study/schema/study.ts';
import type { Track } from '../../../../study/schema/track.ts';
import type { LoggedContext } from '../../../context.ts';
import { noteOnAll } from '../../../scene/notes.ts';
import { nameOf, type Platform } from '../../../scene/platform.ts';
import { aircraftOf } from '../../../scene/radio.ts';
import { timeTerms } from '../conditions.ts';
import { emissionsOf } from '../equipment.ts';
import { SOURCE_COLUMN } from '../matrix.ts';
import { placesOf } from '../places.ts';
import { type AgreementRequest, missionOf, type System, systemOf } from '../setup.ts';
import { planOfFlights } from './flights.ts';
import { marginReasons } from './margins.ts';
import { type Match, matchesOf } from './matching.ts';
import { isAsSealed, outlineReasons } from './redraw.ts';
import { type Agreed, agreedIn, momentAt, type Planned, plannedIn } from './terminals.ts';
import { statedReasons, timeReasons } from './time-terms.ts';

/** One change can call for another, as a narrower channel does for less power. */
const MOST_MENDS = 6;

export type Plan = { study: Study } | { flights: Track[] };

interface Terms {
  sealed: Sealed;
  system: System;
  agreement: Agreed[];
  contextOf(study: Study): LoggedContext;
}

type Judgement = Pick<MissionCheck, 'reasons' | 'tables' | 'notes'> & { matches: Match[] };

/** `startTime` is given to the plan's flights that have no time of their own. */
export async function checkMission(
  sealed: Sealed,
  given: Plan & { startTime?: string },
  contextOf: Terms['contextOf'],
  { mend: mends = true } = {},
): Promise<MissionCheck> {
  const { study, seal } = sealed;
  const context = contextOf(study);
  const system = systemOf(study, context.scene, findAnalysis(study, seal.analysis) as AgreementRequest);
  const terms = { sealed, system, agreement: await agreedIn(system, context), contextOf };
  const undated = 'study' in given ? given.study : planOfFlights(given.flights, study, context.scene, terms.agreement);
  const starts = undated.tracks.filter(({ times, startTime }) => given.startTime && !times?.length && !startTime);
  const plan = withEdits(
    undated,
    starts.map(({ id }) => ({ id, change: { startTime: given.startTime } })),
  );

  const { reasons, matches, tables, notes } = await judge(plan, terms);
  const { checked, byHand } = timeTerms(study);
  // A relay that says no time flies when its aircraft do.
  const flights = matches
    .map(({ planned }) => planned)
    .filter(({ platform, radios }) => platform.kind === 'track' && !radios.some(aircraftOf));
  const timed = flights.length > 0 && flights.every(({ span }) => span);
  const provisos = [...(timed ? [] : checked), ...byHand];
  const go = reasons.length === 0;
  const verdict = go
    ? sentences(
        say('check.go'),
        provisos.length > 0 ? say('check.go-provided', { count: provisos.length }) : '',
        seal.fit ? '' : say('check.annex-unfit'),
      )
    : say('check.no-go', { count: reasons.length });
  return {
    ...{ go, verdict, reasons, provisos, plan, tables, notes },
    matches: matches.map(({ planned, agreed }) => ({ id: planned.platform.id, agreed: agreed?.platform.id ?? null })),
    mended: go || !mends ? undefined : await mend(plan, reasons, terms),
  };
}

async function judge(plan: Study, { sealed, system, agreement, contextOf }: Terms): Promise<Judgement> {
  // The plan is drawn in the agreement's own climate.
  const context = contextOf({ ...plan, climate: sealed.study.climate });
  const { scene } = context;
  const mission = new Set(missionOf(scene));
  const isTerminal = (one: Platform): boolean =>
    mission.has(one) || (one.entry.type !== undefined && system.sources.some(({ id }) => id === one.id));
  const platforms = scene.platforms.filter(isTerminal);
  if (platforms.length === 0) throw new InputError(say('check.empty-plan'));
  const { planned, ground, locator } = await plannedIn(platforms, system.corridor, context);
  const matches = matchesOf(planned, agreement, system.corridor);
  const schedule = scheduleOf(sealed.study.agreement);
  const reasons = [
    ...matches.flatMap((match) => [...match.reasons, ...timeReasons(match.planned, schedule)]),
    ...statedReasons(platforms[0].id, scheduleOf(plan.agreement), schedule),
  ];

  const changed = matches.filter((match) => !isAsSealed(match, matches));
  const notes: Note[] = changed.flatMap(({ planned: { platform } }) => locator.whereabouts(platform).notes);
  if (reasons.length === 0 && changed.length > 0) {
    for (const match of changed) reasons.push(...(await outlineReasons(system, sealed.features, match, context)));
    const doubts = sealed.seal.terrain.coarse ? [] : context.terrainNotes();
    const unfit = [...doubts, ...notes].filter(({ severity }) => severity === 'unfit');
    // On the wrong ground, what the zones show counts for nothing.
    if (unfit.length > 0) reasons.splice(0, Infinity, ...unfit.map((one) => terrainReason(one, changed[0], sealed)));
    else reasons.push(...(await marginReasons({ sealed, system, contextOf }, matches, changed, context)));
  }
  const known = new Set(sealed.study.stations.map(({ id }) => id));
  const others = scene.platforms.filter(
    (one) => one.entry.type !== undefined && !isTerminal(one) && !known.has(one.id),
  );
  notes.push(...noteOnAll(note('info', 'check.not-checked'), others));
  const tables = [
    timesOf(matches),
    emissionsOf(planned.flatMap(({ radios }) => radios)),
    placesOf(platforms, scene, ground, { times: true }),
  ];
  return { reasons, matches, tables, notes: mergedNotes(notes) };
}

function terrainReason({ code, values, concerns }: Note, { planned }: Match, { seal }: Sealed): Reason {
  const own = concerns?.find(({ entry, list }) => entry !== undefined && !list)?.entry;
  const remedy = own ? say('check.clear-ground') : say('check.get-terrain', { sources: allOf(seal.terrain.sources) });
  return { code: 'terrain', id: own ?? planned.platform.id, text: { code, values }, remedy };
}

/** Makes the least changes until the plan gets a go. Of two changes to one field, the second waits for the next round. */
async function mend(plan: Study, first: Reason[], terms: Terms): Promise<Study | undefined> {
  let [mended, reasons] = [plan, first];
  for (let round = 0; round < MOST_MENDS; round++) {
    const edits = reasons.flatMap(({ id, change }) => (change ? [{ id, change }] : []));
    if (edits.length === 0) return undefined;
    mended = withEdits(
      mended,
      edits.filter(
        ({ id, change }, i) =>
          !edits
            .slice(0, i)
            .some((earlier) => earlier.id === id && Object.keys(change).some((key) => key in earlier.change)),
      ),
    );
    try {
      // The plan's analyses play no part, and so may have faults.
      mended = { ...parseStudy(JSON.parse(JSON.stringify({ ...mended, analyses: [] }))), analyses: plan.analyses };
      ({ reasons } = await judge(mended, terms));
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
    if (reasons.length === 0) return mended;
  }
  return undefined;
}

function timesOf(matches: Match[]): Table<Value> {
  const time = (ms: number | undefined): Value | null => (ms === undefined ? null : plain(momentAt(ms)));
  // A GDT or a relay works while its aircraft fly.
  const atWork = ({ span, radios }: Planned): Interval | undefined => {
    const clients = matches.filter(({ planned }) => radios.some((radio) => aircraftOf(radio) === planned.platform));
    const ends = [span, ...clients.map(({ planned }) => atWork(planned))].flatMap((one) => one ?? []);
    return ends.length > 0 ? [Math.min(...ends), Math.max(...ends)] : undefined;
  };
  return {
    id: 'times',
    title: say('sheet.mission'),
    columns: [
      SOURCE_COLUMN,
      { key: 'agreed', title: say('sheet.under') },
      { key: 'from', title: say('fact.from') },
      { key: 'to', title: say('fact.to') },
    ],
    rows: matches.map(({ planned, agreed }) => {
      const [fromMs, toMs] = atWork(planned) ?? [];
      return {
        source: planned.platform.id,
        agreed: agreed ? nameOf(agreed.platform) : null,
        from: time(fromMs),
        to: time(toMs),
      };
    }),
  };
}
