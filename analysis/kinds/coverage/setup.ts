import type { Terminal } from '../../../radio/types.ts';
import { DEFAULTS } from '../../../study/defaults.ts';
import type { AnalysisOf, Station, Study } from '../../../study/schema/study.ts';
import { partnerType, resolveTerminal } from '../../../study/terminal.ts';
import { linkConditions } from '../../coupling/link/conditions.ts';
import { analysisPath, type FieldPath, findSource, terminalOf } from '../../scene/platform.ts';
import type { LinkPlan } from './link-table.ts';

export type CoverageRequest = AnalysisOf<'coverage'>;

export interface CoverageSetup {
  station: Station;
  stationPath: FieldPath;
  terminal: Terminal;
  altitudesM: number[];
  above: 'sea' | 'ground';
  /** Absent for a station that has no airborne partner. */
  link: LinkPlan | undefined;
  models: string[];
  warnings: string[];
}

export function setUpCoverage(study: Study, request: CoverageRequest): CoverageSetup {
  const path = analysisPath(study, request);
  const source = findSource(study, request.source, ['station'], [...path, 'source']);
  const terminal = terminalOf(study, source);
  const { conditions, models, warnings } = linkConditions(study, request, source.entry.lat);
  const aircraft = aircraftOf(study, request, source.entry, terminal, path);
  return {
    station: source.entry,
    stationPath: source.path,
    terminal,
    altitudesM: [...new Set(request.altitudesM ?? DEFAULTS.coverage.altitudesM)],
    above: request.above ?? DEFAULTS.coverage.above,
    link: aircraft && { conditions, server: terminal, aircraft },
    models: aircraft ? models : models.slice(0, 1),
    warnings: aircraft ? warnings : [],
  };
}

/** By default the station's M.2114 partner, tuned to its channels. */
function aircraftOf(
  study: Study,
  request: CoverageRequest,
  station: Station,
  { tx, rx }: Terminal,
  path: FieldPath,
): Terminal | undefined {
  if (request.aircraft) return resolveTerminal(study, request.aircraft, [...path, 'aircraft']);
  const type = partnerType(station.type, study);
  if (type === undefined) return undefined;
  const channels = { txFrequencyGHz: rx?.frequencyGHz, rxFrequencyGHz: tx?.frequencyGHz };
  return resolveTerminal(study, { type, ...channels, bandwidthMHz: station.bandwidthMHz });
}
