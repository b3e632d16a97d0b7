import { extent } from 'd3-array';
import { round } from '../../common/numbers.ts';
import { allOf, degrees, quantity, range, say, type Value } from '../../messages/values.ts';
import type { Terminal } from '../../radio/types.ts';
import type { ResultData } from '../../study/results/result.ts';
import type { Study } from '../../study/schema/study.ts';
import { resolveTerminal } from '../../study/terminal.ts';
import { isObject } from '../../study/text/json.ts';
import type { Content } from '../export/markup.ts';
import { dms, type Pen } from './pen.ts';
import { linesOf } from './sheet.ts';
import { terminalFields } from './terminals.ts';

const MOST_VERTICES = 60;

export interface ReportSource {
  id: string;
  /** One for each of its radios. */
  terminals: Terminal[];
  /** What the first of them points at. */
  servedBy: string[];
  section: Content;
}

/** The station, area or track that an analysis is about, if it has one with a terminal. */
export function sourceOf(study: Study, result: ResultData, pen: Pen): ReportSource | undefined {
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
  const { servedBy = [] } = track ?? area ?? {};
  const equipment = terminals.map((each, i) => [
    terminals.length > 1 && pen.block('h3', say('report.terminal-of', { number: i + 1, count: terminals.length })),
    terminalFields(each, pen, i === 0 ? servedBy : []),
  ]);

  const site = [result.parameters.site, result.parameters.source].find((one) => isObject(one) && 'groundM' in one);
  const height = (value: unknown, unit = 'm'): Value | undefined =>
    typeof value === 'number' ? quantity(round(value, 1), unit) : undefined;
  const above = track?.above ?? 'sea';
  const [lowest = '', highest = ''] = extent(track?.points ?? [], (point) => point[2]).map((altitudeM) =>
    height(altitudeM, above === 'ground' ? 'm' : 'altitude'),
  );
  const place = pen.fields([
    [say('report.name'), entry.name || entry.id],
    [
      say('report.service'),
      terminal.aeronautical && say(terminal.airborne ? 'report.aircraft-station' : 'report.aeronautical-station'),
    ],
    [
      say('report.position-wgs84'),
      station && ((wording) => `${dms(station.lat, 'NS', wording)} ${dms(station.lon, 'EW', wording)}`),
    ],
    [say('report.position'), area && say('report.anywhere')],
    [say('report.ground'), isObject(site) ? height(site.groundM) : undefined],
    [say('report.mast'), !track && !terminal.airborne && height(isObject(site) ? site.heightM : terminal.heightM)],
    [say('report.most-ground'), height(area?.maxGroundM)],
    [say('report.most-slope'), area?.maxSlopeDeg !== undefined && degrees(area.maxSlopeDeg)],
    [say('report.ceiling'), height(area?.ceilingM, 'altitude')],
    [say('report.altitudes'), track && say('report.altitudes-are', { lowest, highest, above })],
    [
      say('form.silent'),
      !!track?.silent?.length && allOf(track.silent.map(({ fromKm, toKm }) => range(fromKm, toKm, 'km'))),
    ],
  ]);
  const vertices = track?.points ?? (area ? linesOf(area.geometry).flat() : []);
  const every = Math.ceil(vertices.length / MOST_VERTICES);
  const listed = vertices.flatMap((position, i): [number, number[]][] =>
    i % every === 0 || i === vertices.length - 1 ? [[i + 1, position]] : [],
  );
  const shape = say(track ? 'report.route' : 'layer.area');
  const title = every > 1 ? say('report.some-points', { shape, every }) : shape;
  return { id: entry.id, terminals, servedBy, section: [place, equipment, pen.vertices(title, listed)] };
}
