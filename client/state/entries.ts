/** Adding and changing the study's entries. */

import { batch } from '@preact/signals';
import type { Position } from 'geojson';
import type { LatLon } from '../../common/geo.ts';
import { entry as named } from '../../messages/values.ts';
import { freeId, type Noun, nextNumber } from '../../study/edits/ids.ts';
import { type Entry, listOf } from '../../study/entries.ts';
import { setIn } from '../../study/paths.ts';
import type { Analysis, AnalysisKind, AnalysisOf, Area, Station, Study } from '../../study/schema/study.ts';
import type { Track } from '../../study/schema/track.ts';
import { t } from '../words.ts';
import { withHopsFacing } from './hops.ts';
import {
  conditionsOf,
  coverageSettings,
  gdtTriedBy,
  type Settings,
  sameConditions,
  zoneSettings,
} from './inheritance.ts';
import { aircraftType, serversForNew, withServers } from './servers.ts';
import { edit, study } from './study.ts';
import { ADT_TYPE, GDT_TYPE, gdtsOf, isGdt, OTHER_TYPE } from './terminals.ts';
import { activeAnalysis, activeId, drawerTab, type ListName, select, setLook, shownAnalyses } from './view.ts';

const NEW_TRACK_ALTITUDE_M = 3000;
const MOST_FIRST_LINKS = 5;

type AreaNoun = 'area' | 'road' | 'sites';

/** "Flight 3", in the language of the moment, with the id `flight-3`. */
export function newIdentity(noun: Noun): { id: string; name: string } {
  const { stations, areas, tracks, satellites = [], deployments = [], types = [] } = study.peek();
  const lists = [stations, areas, tracks, satellites, deployments, types];
  for (let number = nextNumber(study.peek(), noun); ; number++) {
    const name = t(`new.${noun}`, { number });
    if (!lists.some((list) => list.some((entry) => entry.name === name))) return { id: `${noun}-${number}`, name };
  }
}

export function stated<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}

function newAnalysis(kind: AnalysisKind, fields: Settings): Analysis {
  const id = freeId(study.peek(), [fields.source, kind].filter(Boolean).join('-'));
  setLook(id, { hidden: false });
  return { ...stated(fields), id, kind } as Analysis;
}

/** Adds an entry and selects it. `also` is changed in the same step of undo. */
export function add(list: ListName, entry: Entry, also: Partial<Study> = {}): void {
  batch(() => {
    edit((before) => ({ ...before, ...also, [list]: [...listOf(before, list), entry] }));
    select({ list, id: entry.id });
  });
}

export function addAnalysis(kind: AnalysisKind, fields: Record<string, unknown>): void {
  add('analyses', newAnalysis(kind, fields));
}

/** An analysis for a new GDT, with the settings of the last GDT's, so that the sites can be compared, but for `own`. */
function likeLastGdts(kind: AnalysisKind, source: string, own: Settings = {}): Analysis {
  const gdts = new Set<unknown>(gdtsOf(study.peek()).map(({ id }) => id));
  const model = study.peek().analyses.findLast((analysis) => analysis.kind === kind && gdts.has(analysis.source));
  return newAnalysis(kind, { ...model, name: undefined, ...own, source });
}

/** Flights that came before any GDT get their link analyses with the first. */
function firstLinks(before: Study): Analysis[] {
  if (gdtsOf(before).length > 0 || before.tracks.length > MOST_FIRST_LINKS) return [];
  return before.tracks
    .filter(({ id }) => !before.analyses.some(({ kind, source }) => kind === 'link' && source === id))
    .map(({ id }) => newAnalysis('link', { source: id }));
}

function addGdtFrom(result: Analysis | undefined, { lat, lon }: LatLon): void {
  const before = study.peek();
  const station = { ...gdtTriedBy(before, result), lat, lon, ...newIdentity('gdt') };
  const coverage = likeLastGdts(
    'coverage',
    station.id,
    result?.kind === 'siting' ? coverageSettings(before, result, station) : {},
  );
  const zone = likeLastGdts('zone', station.id, result?.kind === 'free-area' ? zoneSettings(result) : {});
  // What it reaches is the first question, unless the user has turned to interference.
  const chosen = result ?? before.analyses.find(({ id }) => id === activeId.peek());
  batch(() => {
    add('stations', station, { analyses: [...before.analyses, coverage, zone, ...firstLinks(before)] });
    activeId.value = chosen?.kind === 'zone' || chosen?.kind === 'free-area' ? zone.id : coverage.id;
  });
}

export function placeGdt(place: LatLon): void {
  addGdtFrom(undefined, place);
}

/** A GDT at a place that the active analysis has explained, with the figures that it tried there. */
export function addGdt(place: LatLon): void {
  addGdtFrom(activeAnalysis.peek(), place);
}

/** A link analysis of a track under a siting's conditions: one that is there, or else a new one beside any others. */
function linkAsSited(siting: AnalysisOf<'siting'>, source: string): Analysis {
  const links = study
    .peek()
    .analyses.filter((one): one is AnalysisOf<'link'> => one.kind === 'link' && one.source === source);
  const agreeing = links.find((link) => sameConditions(link, siting));
  if (agreeing) setLook(agreeing.id, { hidden: false });
  const name = links.length > 0 ? t('kinds.link-as-sited', { flight: named(source) }) : undefined;
  return agreeing ?? newAnalysis('link', { name, source, ...conditionsOf(siting) });
}

/** Makes a proposed site a GDT that serves the mission, with a coverage and links that agree with the siting. */
export function adoptSite(proposal: Station, siting: AnalysisOf<'siting'>): void {
  const station = { ...proposal, ...newIdentity('gdt') };
  const served = withServers(study.peek(), new Map(siting.mission.map((id) => [id, [station.id]])));
  const { tracks, areas, analyses } = served;
  batch(() => {
    const coverage = likeLastGdts('coverage', station.id, coverageSettings(study.peek(), siting, station));
    const links = tracks.filter(({ id }) => siting.mission.includes(id)).map(({ id }) => linkAsSited(siting, id));
    add('stations', station, { tracks, areas, analyses: [...new Set([...analyses, coverage, ...links])] });
    if (links.length === 0) return;
    // The timeline shows the active link, or else the first.
    if (shownAnalyses.peek().find(({ kind }) => kind === 'link') !== links[0]) activeId.value = links[0].id;
    drawerTab.value = 'flight';
  });
}

export function addOtherStation(place: LatLon): void {
  add('stations', { ...newIdentity('station'), type: OTHER_TYPE, ...place });
}

export function addTrack(positions: Position[]): void {
  const track: Track = {
    ...newIdentity('flight'),
    type: aircraftType(study.peek()) ?? ADT_TYPE,
    points: positions.map(([lon, lat]) => [lon, lat, NEW_TRACK_ALTITUDE_M]),
  };
  const servedBy = serversForNew(study.peek(), track);
  if (servedBy.length === 0) add('tracks', track);
  else {
    const analyses = [...study.peek().analyses, newAnalysis('link', { source: track.id })];
    add('tracks', { ...track, servedBy }, { analyses });
    drawerTab.value = 'flight';
  }
}

export function addArea(noun: AreaNoun, geometry: { type: Area['geometry']['type']; coordinates: unknown }): void {
  add('areas', { ...newIdentity(noun), type: study.peek().stations.find(isGdt)?.type ?? GDT_TYPE, geometry });
}

export function addType(): void {
  add('types', { ...newIdentity('type'), base: OTHER_TYPE });
}

export function changeStation(id: string, change: LatLon | Partial<Station>): void {
  edit((before) => {
    const index = before.stations.findIndex((station) => station.id === id);
    if (index < 0) return before;
    const after = setIn(before, ['stations', index], stated({ ...before.stations[index], ...change }));
    return withHopsFacing(before, after, index);
  });
}
