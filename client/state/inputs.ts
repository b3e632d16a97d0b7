import type { Analysis, Study } from '../../study/schema/study.ts';
import { kindOf } from '../kinds/index.ts';

const LISTS = ['stations', 'areas', 'tracks', 'analyses'] as const;
const SETTINGS = ['administration', 'climate', 'types', 'patterns', 'borders'] as const;

/** The ids with all that they point at: partners, and serving terminals through any chain of relays. */
function withServers(study: Study, ids: string[]): Set<string> {
  const all = new Set(ids);
  const entries = [...study.tracks, ...study.areas, ...study.stations];
  for (let size = 0; size < all.size; ) {
    size = all.size;
    for (const { id, servedBy, partner } of entries) {
      if (!all.has(id)) continue;
      if (partner) all.add(partner);
      if (Array.isArray(servedBy)) for (const server of servedBy) all.add(server);
    }
  }
  return all;
}

/** The study cut down to what one analysis reads: a change to anything else leaves its result standing. */
export function inputsOf(study: Study, analysis: Analysis): Study {
  const kind = kindOf(analysis);
  const named = kind.readsEntries?.(analysis, study);
  const ids = named && withServers(study, named);
  const read = <Entry extends { id: string }>(list: Entry[]): Entry[] =>
    ids ? list.filter(({ id }) => ids.has(id)) : list;
  return {
    ...study,
    stations: read(study.stations),
    areas: read(study.areas),
    tracks: read(study.tracks),
    analyses: study.analyses.filter((other) => other === analysis || kind.readsKinds?.includes(other.kind)),
  };
}

export function sameInputs(a: Study | undefined, b: Study): boolean {
  return (
    a !== undefined &&
    SETTINGS.every((key) => a[key] === b[key]) &&
    LISTS.every((list) => a[list].length === b[list].length && a[list].every((entry, i) => entry === b[list][i]))
  );
}
