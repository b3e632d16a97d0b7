import { extent } from 'd3-array';
import { round } from '../../common/numbers.ts';
import type { Terminal } from '../../radio/types.ts';
import type { Result } from '../../study/results/result.ts';
import type { Study } from '../../study/schema/study.ts';
import { resolveTerminal } from '../../study/terminal.ts';
import { isObject } from '../../study/text/json.ts';
import { type Content, markup } from '../export/markup.ts';
import { columned, dms, fields, figure } from './parts.ts';
import { linesOf } from './sheet.ts';
import { terminalFields } from './terminals.ts';

const MOST_VERTICES = 60;
const DATUMS = { sea: 'above mean sea level', ground: 'above the ground', 'flight-level': 'pressure altitude' };

export interface ReportSource {
  id: string;
  /** One for each of its radios. */
  terminals: Terminal[];
  section: Content;
}

/** The station, area or track that an analysis is about, if it has one with a terminal. */
export function sourceOf(study: Study, result: Result): ReportSource | undefined {
  const id = study.analyses.find((analysis) => analysis.id === result.id)?.source;
  const station = study.stations.find((entry) => entry.id === id);
  const area = study.areas.find((entry) => entry.id === id);
  const track = study.tracks.find((entry) => entry.id === id);
  const entry = station ?? area ?? track;
  if (entry?.type === undefined) return undefined;
  // The analysis knows the channels that the source's links put it on, and all the terminals that it carries.
  const used = (isObject(result.parameters.source) ? result.parameters.source : result.parameters).terminals;
  const terminals = Array.isArray(used)
    ? (used as Terminal[])
    : [resolveTerminal(study, { ...entry, type: entry.type })];
  const [terminal] = terminals;
  const equipment = terminals.map(
    (each, i) =>
      markup`${terminals.length > 1 && markup`<h3>Terminal ${i + 1} of ${terminals.length}</h3>`}${terminalFields(each, i === 0 ? (track ?? area)?.servedBy : [])}`,
  );

  const site = [result.parameters.site, result.parameters.source].find((one) => isObject(one) && 'groundM' in one);
  const metres = (value: unknown): string | undefined =>
    typeof value === 'number' ? figure(round(value, 1), 'm') : undefined;
  const [lowestM, highestM] = extent(track?.points ?? [], (point) => point[2]);
  const place = fields([
    ['Name', entry.name ? `${entry.name} (${entry.id})` : entry.id],
    [
      'Service and class',
      terminal.aeronautical &&
        `Aeronautical mobile; ${terminal.airborne ? 'MA, aircraft station' : 'FA, aeronautical station'}`,
    ],
    ['Position, WGS 84', station && `${dms(station.lat, 'NS')} ${dms(station.lon, 'EW')}`],
    ['Position', area && 'anywhere within or along the points below'],
    ['Ground above sea level', isObject(site) ? metres(site.groundM) : undefined],
    ['Antenna above ground', !track && !terminal.airborne && metres(isObject(site) ? site.heightM : terminal.heightM)],
    ['Only on ground up to', metres(area?.maxGroundM)],
    ['Only on slopes up to', area?.maxSlopeDeg !== undefined && figure(area.maxSlopeDeg, '°')],
    ['Ceiling above sea level', metres(area?.ceilingM)],
    ['Altitudes', track && `${metres(lowestM)} to ${metres(highestM)}, ${DATUMS[track.above ?? 'sea']}`],
  ]);
  const vertices = track?.points ?? (area ? linesOf(area.geometry).flat() : []);
  const every = Math.ceil(vertices.length / MOST_VERTICES);
  const rows = vertices.flatMap(([lon, lat], i) =>
    i % every === 0 || i === vertices.length - 1 ? [[String(i + 1), dms(lat, 'NS'), dms(lon, 'EW')]] : [],
  );
  const title = `${track ? 'Route' : 'Area'}${every > 1 ? `: one point in ${every}; the study file has them all` : ''}`;

  return {
    id: entry.id,
    terminals,
    section: markup`${place}${equipment}${columned(title, ['No.', 'Latitude', 'Longitude'], rows, 3)}`,
  };
}
