/** Adding and changing the study's entries. */

import { batch } from '@preact/signals';
import type { Position } from 'geojson';
import type { LatLon } from '../../common/geo.ts';
import { freeId, type Noun, nextNumber } from '../../study/edits/ids.ts';
import { type Entry, listOf } from '../../study/entries.ts';
import { setIn } from '../../study/paths.ts';
import type { Analysis, AnalysisKind, Area, Station, Study } from '../../study/schema/study.ts';
import type { Track } from '../../study/schema/track.ts';
import { partnerType } from '../../study/terminal.ts';
import { t } from '../words.ts';
import { edit, study } from './study.ts';
import { ADT_TYPE, GDT_TYPE, gdtsOf, isGdt, OTHER_TYPE } from './terminals.ts';
import { drawerTab, type ListName, select, setLook } from './view.ts';

const NEW_TRACK_ALTITUDE_M = 3000;
const MOST_SERVERS_GIVEN = 8;

type AreaNoun = 'area' | 'road' | 'sites';

/** "Flight 3", in the language of the moment, with the id `flight-3`. */
function newIdentity(noun: Noun): { id: string; name: string } {
  const { stations, areas, tracks, types = [] } = study.peek();
  const lists = [stations, areas, tracks, types];
  for (let number = nextNumber(study.peek(), noun); ; number++) {
    const name = t(`new.${noun}`, { number });
    if (!lists.some((list) => list.some((entry) => entry.name === name))) return { id: `${noun}-${number}`, name };
  }
}

function newAnalysis(kind: AnalysisKind, fields: Record<string, unknown>): Analysis {
  const id = freeId(study.peek(), [fields.source, kind].filter(Boolean).join('-'));
  setLook(id, { hidden: false });
  return { ...fields, id, kind } as Analysis;
}

/** Adds an entry and selects it. `also` is changed in the same step of undo. */
function add(list: ListName, entry: Entry, also: Partial<Study> = {}): void {
  batch(() => {
    edit((before) => ({ ...before, ...also, [list]: [...listOf(before, list), entry] }));
    select({ list, id: entry.id });
  });
}

export function addAnalysis(kind: AnalysisKind, fields: Record<string, unknown>): void {
  add('analyses', newAnalysis(kind, fields));
}

/** An analysis for a new GDT, with the settings of the last GDT's, so that the sites can be compared. */
function likeLastGdts(kind: AnalysisKind, source: string): Analysis {
  const gdts = new Set<unknown>(gdtsOf(study.peek()).map(({ id }) => id));
  const model = study.peek().analyses.findLast((analysis) => analysis.kind === kind && gdts.has(analysis.source));
  const { name: _name, ...settings } = model ?? {};
  return newAnalysis(kind, { ...settings, source });
}

export function addGdt(place: LatLon): void {
  const station = { type: GDT_TYPE, ...place, ...newIdentity('gdt') };
  const own = [likeLastGdts('coverage', station.id), likeLastGdts('zone', station.id)];
  add('stations', station, { analyses: [...study.peek().analyses, ...own] });
}

/** Makes a proposed site a GDT that serves the mission's tracks, and gives each of them a link analysis. */
export function adoptSite(proposal: Station, mission: string[]): void {
  const station = { ...proposal, ...newIdentity('gdt') };
  const { tracks, analyses } = study.peek();
  const links = tracks
    .filter(({ id }) => mission.includes(id) && !analyses.some(({ kind, source }) => kind === 'link' && source === id))
    .map(({ id }) => newAnalysis('link', { source: id }));
  // A track that names no GDT may use any, the new one included.
  const served = tracks.map((track) =>
    mission.includes(track.id) && track.servedBy?.length
      ? { ...track, servedBy: [...track.servedBy, station.id] }
      : track,
  );
  add('stations', station, { analyses: [...analyses, likeLastGdts('coverage', station.id), ...links], tracks: served });
  if (links.length > 0) drawerTab.value = 'flight';
}

export function addOtherStation(place: LatLon): void {
  add('stations', { ...newIdentity('station'), type: OTHER_TYPE, ...place });
}

export function addTrack(positions: Position[]): void {
  const gdts = gdtsOf(study.peek());
  const servers = gdts.filter(({ type }) => type === gdts[0].type).slice(0, MOST_SERVERS_GIVEN);
  const track: Track = {
    ...newIdentity('flight'),
    type: (servers[0] && partnerType(servers[0].type, study.peek())) ?? ADT_TYPE,
    points: positions.map(([lon, lat]) => [lon, lat, NEW_TRACK_ALTITUDE_M]),
  };
  if (servers.length === 0) add('tracks', track);
  else {
    const analyses = [...study.peek().analyses, newAnalysis('link', { source: track.id })];
    add('tracks', { ...track, servedBy: servers.map(({ id }) => id) }, { analyses });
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
    return index < 0 ? before : setIn(before, ['stations', index], { ...before.stations[index], ...change });
  });
}
