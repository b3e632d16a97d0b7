/** What stands between an agreement's result and an annex that can be signed. */
import type { Note } from '../../messages/notes.ts';
import { about, analysisEntry, db, entry, say, type Value } from '../../messages/values.ts';
import type { ResultDataReply } from '../../study/api.ts';
import type { Table } from '../../study/results/result.ts';
import { openNotes, selectionOf } from '../state/notes.ts';
import { hiddenAnalyses, type Selection } from '../state/view.ts';

export interface Obstacle {
  text: Value;
  /** What to open in order to see more, or to mend it. */
  target?: Selection;
}

export interface Obstacles {
  faults: Obstacle[];
  unfit: Note[];
  /** The analyses that the annex will name as left out. They block nothing. */
  leftOut: string[];
}

function rowsOf({ tables }: ResultDataReply, id: string): Table<Value>['rows'] {
  return tables?.find((table) => table.id === id)?.rows ?? [];
}

function stationFaults(result: ResultDataReply): Obstacle[] {
  return rowsOf(result, 'victims')
    .filter(({ marginDb }) => Number(marginDb) < 0)
    .map(({ id, marginDb }) => ({
      text: say('way.station-fails', { name: entry(String(id)), excess: db(-Number(marginDb), 1) }),
      target: selectionOf({ entry: String(id) }),
    }));
}

function breaches(result: ResultDataReply): Obstacle[] {
  const rows = rowsOf(result, 'article-21').filter(({ power, orbit }) => power === 'not met' || orbit === 'not met');
  return [...new Set(rows.map(({ source }) => String(source)))].map((id) => ({
    text: say('way.breach', { name: entry(id) }),
    target: selectionOf({ entry: id }),
  }));
}

/** The result on the page quotes hidden analyses too, but the annex will not. */
export function obstaclesIn(result: ResultDataReply): Obstacles {
  const { quoted = [], leftOut = [] } = result.details?.kind === 'agreement' ? result.details : {};
  const hidden = quoted.map(({ id }) => id).filter((id) => hiddenAnalyses.value.includes(id));
  const isOfHidden = ({ concerns = [] }: Note): boolean =>
    concerns.length > 0 && concerns.every(({ list, entry: id = '' }) => list === 'analyses' && hidden.includes(id));
  const failing = quoted.filter(({ id, passes }) => passes === false && !hidden.includes(id));
  const stations = stationFaults(result);
  // Limits that do not pass tell of an excess that is listed already.
  const isToldElsewhere = stations.length > 0 || failing.some(({ kind }) => kind !== 'limits');
  const failed = failing
    .filter(({ kind }) => kind !== 'limits' || !isToldElsewhere)
    .map(
      ({ id, verdict }): Obstacle => ({ text: about(analysisEntry(id), verdict), target: { list: 'analyses', id } }),
    );
  return {
    faults: [...failed, ...breaches(result), ...stations],
    unfit: openNotes(result.notes).filter((note) => note.severity === 'unfit' && !isOfHidden(note)),
    leftOut: [...leftOut.map(({ id }) => id), ...hidden],
  };
}

export function countOf({ faults, unfit }: Obstacles): number {
  return faults.length + unfit.length;
}
