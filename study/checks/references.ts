import { fieldPath, joined, km, metres, say, sentences, type Words } from '../../messages/values.ts';
import { CATALOGUE } from '../../radio/catalogue/index.ts';
import { type ListName, SHARING_LISTS, TERMINAL_LISTS } from '../entries.ts';
import { LIMITS } from '../limits.ts';
import type { AnalysisKind, Study } from '../schema/study.ts';
import { isObject } from '../text/json.ts';
import { quote, suggestion } from '../text/spelling.ts';
import { type Fault, MOST_FAULTS } from './faults.ts';
import type { Path } from './spellings.ts';

/** What an id may name: entries of the study's lists, or an analysis of one kind. */
const TARGETS = {
  terminal: ['station', 'area', 'track'],
  terminals: ['station', 'area', 'track', 'register'],
  party: ['station', 'area', 'track', 'register', 'satellite', 'deployment'],
  partner: ['station', 'area', 'track', 'satellite'],
  followed: ['station', 'satellite'],
  mission: ['track', 'area'],
  station: ['station'],
  area: ['area'],
  track: ['track'],
  freeArea: ['free-area'],
  trigger: ['trigger'],
};
type Wanted = keyof typeof TARGETS;
type References = Record<string, Wanted>;
type Index = Map<string, { target: string; path: Path }>;

const SERVED: References = { servedBy: 'terminal', partner: 'terminal' };
const PARTNERED: References = { partner: 'partner' };
const IN_ORBIT: References = { partner: 'followed' };

const REFERENCES: Record<AnalysisKind, References> = {
  coverage: { source: 'terminal' },
  zone: { source: 'terminal' },
  link: { source: 'track' },
  assessment: { victims: 'terminals', interferers: 'terminals' },
  agreement: { sources: 'terminal' },
  channels: { mission: 'mission', victims: 'terminals', interferers: 'terminals' },
  exposure: { interferers: 'terminals' },
  trigger: { source: 'terminal' },
  siting: { source: 'area', mission: 'mission', exclude: 'area', freeArea: 'freeArea' },
  'free-area': { source: 'area' },
  statistics: { victims: 'party', interferers: 'party' },
  limits: { source: 'terminal', victims: 'terminals', triggers: 'trigger' },
  // It may name any entry, and so has checks of its own.
  sweep: {},
};

/** The search for a near spelling reads every id, so only the first few faults get one. */
const MOST_SUGGESTIONS = 10;

/** Ids that are used twice, and ids that name nothing or the wrong thing. */
export function referenceFaults(study: Study): Fault[] {
  const faults: Fault[] = [];
  const index = (...lists: ListName[]): Index => {
    const ids: Index = new Map();
    for (const list of lists) {
      study[list]?.forEach((entry, i) => {
        const first = ids.get(entry.id);
        const target = list === 'analyses' ? String(entry.kind) : list.slice(0, -1);
        if (!first) ids.set(entry.id, { target, path: [list, i] });
        else if (list === 'analyses' || faults.length < MOST_FAULTS)
          faults.push({
            path: [list, i, 'id'],
            cause: say('fault.id-taken', { id: quote(entry.id), owner: fieldPath(first.path) }),
          });
      });
    }
    return ids;
  };
  const terminals = index('stations', 'areas', 'tracks', 'registers', ...SHARING_LISTS);
  for (const [i, { register }] of study.stations.entries())
    if (register && !terminals.has(register))
      terminals.set(register, { target: 'register', path: ['stations', i, 'register'] });
  const analyses = index('analyses');
  for (const list of ['types', 'patterns', 'borders'] as const) index(list);

  const check = (entry: Record<string, unknown>, references: References, at: Path): void => {
    for (const [field, wanted] of Object.entries(references)) {
      const value = entry[field];
      const ids = TARGETS.terminal.includes(TARGETS[wanted][0]) ? terminals : analyses;
      [value ?? []].flat().forEach((id, i) => {
        const cause = wrongTarget(String(id), wanted, ids, faults.length < MOST_SUGGESTIONS);
        if (cause) faults.push({ path: Array.isArray(value) ? [...at, field, i] : [...at, field], cause });
      });
    }
  };
  for (const [i, station] of study.stations.entries())
    if (station.partner && faults.length < MOST_FAULTS) check(station, PARTNERED, ['stations', i]);
  for (const [i, area] of study.areas.entries()) check(area, SERVED, ['areas', i]);
  for (const [i, track] of study.tracks.entries()) check(track, SERVED, ['tracks', i]);
  for (const [i, one] of (study.satellites ?? []).entries()) check(one, IN_ORBIT, ['satellites', i]);
  for (const [i, analysis] of study.analyses.entries()) check(analysis, REFERENCES[analysis.kind], ['analyses', i]);
  return faults;
}

/** Entries whose type is neither built in nor one of the study's own. */
export function typeFaults(study: Study): Fault[] {
  const known = new Set([...CATALOGUE.keys(), ...(study.types ?? []).map(({ id }) => id)]);
  const faults: Fault[] = [];
  for (const list of [...TERMINAL_LISTS, ...SHARING_LISTS]) {
    for (const [i, { type }] of (study[list] ?? []).entries()) {
      if (type === undefined || known.has(type)) continue;
      if (faults.length >= MOST_FAULTS) return faults;
      const advice =
        faults.length < MOST_SUGGESTIONS
          ? [suggestion(type, known), say('fault.known-types', { types: joined([...known], ', ') })]
          : [];
      faults.push({
        path: [list, i, 'type'],
        cause: sentences(say('fault.unknown-type', { type: quote(type) }), ...advice),
      });
    }
  }
  return faults;
}

function wrongTarget(id: string, among: Wanted, ids: Index, suggest: boolean): Words | undefined {
  const targets = TARGETS[among];
  const wanted = among === 'terminals' || among === 'partner' ? 'terminal' : among;
  const found = ids.get(id);
  if (found && targets.includes(found.target)) return undefined;
  if (among === 'terminals' && (found?.target === 'satellite' || found?.target === 'deployment'))
    return say('fault.needs-statistics', { id: quote(id), target: found.target });
  if (found) return say('fault.wrong-target', { id: quote(id), found: fieldPath(found.path), wanted });
  const candidates = suggest ? [...ids].filter(([, { target }]) => targets.includes(target)).map(([key]) => key) : [];
  return sentences(say('fault.unknown-id', { id: quote(id), wanted }), suggestion(id, candidates));
}

/** Maps too fine for their radius. It takes unchecked analyses, so that this is said before any lesser fault. */
export function sizeFaults(analyses: unknown): Fault[] {
  if (!Array.isArray(analyses)) return [];
  return analyses.flatMap((analysis, i) => {
    const { radiusKm, resolutionM } = isObject(analysis) ? analysis : ({} as Record<string, unknown>);
    if (typeof radiusKm !== 'number' || typeof resolutionM !== 'number') return [];
    const cells = Math.ceil((radiusKm * 1000) / resolutionM);
    if (!(resolutionM > 0 && radiusKm <= LIMITS.radiusKm && cells > LIMITS.cellsPerRadius)) return [];
    const finestM = Math.max(Math.ceil((radiusKm * 1000) / LIMITS.cellsPerRadius), LIMITS.finestResolutionM);
    const cause = say('fault.too-fine', {
      radius: km(radiusKm),
      resolution: metres(resolutionM),
      cells,
      limit: LIMITS.cellsPerRadius,
      finest: metres(finestM),
    });
    return [{ path: ['analyses', i, 'resolutionM'], cause }];
  });
}
