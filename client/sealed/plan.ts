/** The plan that is held to the sealed file, and its go or no-go. */
import { batch, computed, effect, signal, untracked } from '@preact/signals';
import { coordAll, feature } from '@turf/turf';
import type { LatLon } from '../../common/geo.ts';
import type { ImportData, ImportOptions } from '../../formats/import/types.ts';
import type { Note } from '../../messages/notes.ts';
import { about, allOf, entry, say, type Value } from '../../messages/values.ts';
import { type Changes, changesBetween } from '../../study/edits/changes.ts';
import { readDraft, studyNotes } from '../../study/read.ts';
import type { MissionCheck, Reason } from '../../study/results/agreement.ts';
import type { ResultFeature } from '../../study/results/result.ts';
import type { Study } from '../../study/schema/study.ts';
import type { Track } from '../../study/schema/track.ts';
import { call } from '../api.ts';
import { type DocumentFormat, downloadFrom, secondLanguage } from '../download.ts';
import { toPlace } from '../map/extent.ts';
import { greatCircles } from '../map/shapes.ts';
import { historyOpen } from '../state/history.ts';
import { study, studyId } from '../state/study.ts';
import { Task } from '../state/task.ts';
import { lookAt, sealedShown, selection } from '../state/view.ts';
import { entryFeatures } from './features.ts';
import { dropOldComparison, frameSealed, opened, sealedFile } from './file.ts';

const MOST_CHANGES_TOLD = 20;

/** A file of flights, and how it was read. */
export interface Reading {
  file: File;
  options: ImportOptions;
  data: ImportData;
}

export interface Plan {
  name: Value;
  /** A study, or else the flights of its `readings`. */
  study?: Study;
  readings: Reading[];
  notes: Note[];
  /** For the flights that have no time. */
  startTime?: string;
  isOpenStudy?: boolean;
  /** For a mended plan: how it differs from the one that was given. */
  mends?: Changes & { remedies: Value[] };
}

export const plan = signal<Plan | undefined>(undefined);
export const checking = new Task<MissionCheck>();
export const notifying = new Task<unknown>();
export const checked = computed(() => checking.state.value.reply);
export const chosenReason = signal<Reason | undefined>(undefined);

export function flightsOf({ study: given, readings }: Plan): Track[] {
  return given?.tracks ?? readings.flatMap(({ data }) => data.tracks);
}

/** Until it is checked, only its flights are known. */
export const planFeatures = computed<ResultFeature[]>(() => {
  const [given, check] = [plan.value, checked.value];
  if (check)
    return entryFeatures(
      check.plan,
      check.matches.map(({ id }) => id),
    );
  return given ? flightsOf(given).map(({ points }) => feature(greatCircles(points), { layer: 'track' })) : [];
});

/** A reason with no place of its own is marked at its terminal. */
export function placeOf({ id, lat, lon }: Reason): LatLon | undefined {
  if (lat !== undefined && lon !== undefined) return { lat, lon };
  const terminal = planFeatures.value.find(({ properties }) => properties.id === id);
  return terminal && toPlace(coordAll(terminal)[0]);
}

export function showReason(reason: Reason): void {
  chosenReason.value = reason;
  lookAt.value = { reveal: placeOf(reason) };
}

/** Files that were dropped together make one plan. A file that is read again takes its own place. */
export function takeFlights(reading: Reading): void {
  const others = plan.peek()?.readings.filter(({ file }) => file !== reading.file) ?? [];
  const readings = [...others, reading];
  plan.value = {
    name: allOf(readings.map(({ file }) => file.name)),
    readings,
    notes: readings.flatMap(({ data }) => data.notes).filter(({ code }) => code !== 'table.columns'),
    startTime: others.length < (plan.peek()?.readings.length ?? 0) ? plan.peek()?.startTime : undefined,
  };
}

export async function takeStudyFile(file: File): Promise<void> {
  const read = readDraft(new Uint8Array(await file.arrayBuffer()), file.name);
  plan.value = { name: file.name, study: read, readings: [], notes: studyNotes(read) };
}

export function takeOpenStudy(): void {
  const name = say('sealed.open-study');
  plan.value = { name, study: study.peek(), readings: [], notes: [], isOpenStudy: true };
}

export function mendsOf({ plan: before }: MissionCheck, mended: Study): Changes {
  return changesBetween(before, mended, MOST_CHANGES_TOLD);
}

export function takeMended(given: Plan, check: MissionCheck, mended: Study): void {
  const name = say('plan.mended-name', { name: given.name });
  const remedies = check.reasons.map(({ id, remedy }) => about(entry(id), remedy));
  plan.value = {
    name,
    study: mended,
    readings: [],
    notes: given.notes,
    mends: { ...mendsOf(check, mended), remedies },
  };
}

function orderOf(given: Plan): object {
  const { study: whole, startTime } = given;
  // Two files may use one id, so the server numbers the flights.
  const flights = flightsOf(given).map(({ id, name = id, ...flight }) => ({ ...flight, name }));
  return { sealed: opened.peek()?.upload, ...(whole ? { study: whole } : { flights }), startTime };
}

export function check(): void {
  const given = plan.peek();
  batch(() => {
    chosenReason.value = undefined;
    notifying.clear();
    checking.clear();
    if (!given || !opened.peek()) return;
    void checking.run((signal) => call('/agreement/check', { body: { ...orderOf(given), asData: true }, signal }));
  });
}

export async function downloadNotification(given: Plan, format: DocumentFormat): Promise<void> {
  const order = { ...orderOf(given), format, secondLang: secondLanguage() };
  await notifying.run((signal) => downloadFrom('/agreement/notification', order, signal));
}

/** The answer follows the file and the plan, and so never belongs to earlier ones. */
export function startChecking(): void {
  const putAside = (): void => {
    sealedShown.value = false;
  };
  studyId.subscribe(putAside);
  computed(() => selection.value !== undefined || historyOpen.value).subscribe((taken) => taken && putAside());
  sealedFile.subscribe((file) => {
    if (!file) plan.value = undefined;
  });
  study.subscribe((now) => {
    dropOldComparison(now);
    if (plan.peek()?.isOpenStudy && plan.peek()?.study !== now) plan.value = undefined;
  });
  effect(() => {
    void [opened.value, plan.value];
    untracked(check);
  });
  planFeatures.subscribe((features) => features.length > 0 && frameSealed(features));
}
