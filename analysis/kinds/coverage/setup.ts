import type { Note } from '../../../messages/notes.ts';
import type { Value } from '../../../messages/values.ts';
import type { LinkPlan } from '../../../radio/link/table.ts';
import type { Terminal } from '../../../radio/types.ts';
import { DEFAULTS } from '../../../study/defaults.ts';
import type { AnalysisOf, Station, Study } from '../../../study/schema/study.ts';
import { trace } from '../../../study/terminal/lookup.ts';
import { partnerType, resolveTerminal } from '../../../study/terminal.ts';
import type { Context } from '../../context.ts';
import { linkConditions } from '../../coupling/link/conditions.ts';
import { pointedTerminal } from '../../scene/beam.ts';
import { analysisPath, type FieldPath, listedOf, type PlatformOf } from '../../scene/platform.ts';
import { targetsOf } from '../../scene/radio.ts';

export type CoverageRequest = AnalysisOf<'coverage'>;

export interface CoverageSetup {
  station: Station;
  source: PlatformOf<'station'>;
  terminal: Terminal;
  altitudesM: number[];
  above: 'sea' | 'ground';
  /** Absent for a station that has no airborne partner. */
  link: LinkPlan | undefined;
  models: Value[];
  notes: Note[];
}

export async function setUpCoverage(request: CoverageRequest, context: Context): Promise<CoverageSetup> {
  const { study, scene } = context;
  const path = analysisPath(study, request);
  const source = scene.find(request.source, ['station'], [...path, 'source']);
  const [radio] = scene.radiosOf(source);
  let { terminal } = radio;
  if (targetsOf(radio).length > 0) {
    // Loaded on demand: few coverages are of an aimed station.
    const { whereaboutsOf } = await import('../../sweep/field.ts');
    terminal = pointedTerminal(radio, (await whereaboutsOf(source, context)).first[0]);
  }
  const { conditions, models, notes } = linkConditions(study, request, source.entry.lat);
  const stated = [source, ...radio.links.flatMap((link) => (link.kind === 'served' ? link.client : []))];
  const bandwidthMHz = stated
    .map((end) => trace(study, listedOf(end).entry).changes.bandwidthMHz)
    .find((mhz) => mhz !== undefined);
  const aircraft = aircraftOf(study, request, { ...source.entry, bandwidthMHz }, terminal, path);
  return {
    station: source.entry,
    source,
    terminal,
    altitudesM: [...new Set(request.altitudesM ?? DEFAULTS.coverage.altitudesM)],
    above: request.above ?? DEFAULTS.coverage.above,
    link: aircraft && { conditions, server: terminal, aircraft },
    models: aircraft ? models : models.slice(0, 1),
    notes: aircraft ? notes : [],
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
