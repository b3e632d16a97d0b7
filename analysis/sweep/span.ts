/**
 * The map of an area or a flight rests on a search, which must know what levels matter. It is made for a whole span of
 * thresholds that does not depend on the power, the masks or the criteria. So it can be kept and redrawn when those
 * change, and is the same whether it was kept or not.
 */
import { maxOf, minOf } from '../../common/numbers.ts';
import type { Terminal } from '../../radio/types.ts';
import type { Study } from '../../study/schema/study.ts';
import { resolveTerminal } from '../../study/terminal.ts';
import { criteriaOf, termsOf, thresholdDb } from '../coupling/budget.ts';
import type { Case, Pairing } from '../coupling/pairing.ts';

/** The span that holds the types' own figures, from the threshold of those. It has room for their lowest powers. */
const USUAL = { belowDb: 12, aboveDb: 28 };
/** Of the spans on either side of it. */
const OTHER_WIDTH_DB = 15;

/** The thresholds that a map serves: from those of its pairing up to `depthDb` higher. */
export interface Span {
  pairing: Pairing;
  depthDb: number;
  /** How far above the first those lie that it is most likely to be read at. */
  likelyDb: number;
}

/** The threshold between the two types as the catalogue has them, on one channel. */
function usualThresholdDb(study: Study, each: Case): number {
  const ends = [each.own, each.other].map(({ typeId }): Terminal => resolveTerminal(study, { type: typeId }));
  const [from, to] = each.direction === 'transmit' ? ends : ends.toReversed();
  if (!from.tx || !to.rx) return 0;
  const [criterion] = criteriaOf(to, { timePercent: each.timePercent });
  const tuned = { ...from, tx: { ...from.tx, frequencyGHz: to.rx.frequencyGHz } };
  return Math.round(thresholdDb(termsOf(tuned, to, criterion)));
}

export function spanOf(study: Study, pairing: Pairing): Span {
  const spans = pairing.cases.map((each) => {
    const usualDb = usualThresholdDb(study, each);
    const [lowDb, highDb] = [usualDb - USUAL.belowDb, usualDb + USUAL.aboveDb];
    const askedDb = thresholdDb(each);
    if (askedDb >= lowDb && askedDb < highDb)
      return { floorDb: lowDb, depthDb: highDb - lowDb, likelyDb: USUAL.belowDb };
    const edgeDb = askedDb < lowDb ? lowDb : highDb;
    const floorDb = edgeDb + OTHER_WIDTH_DB * Math.floor((askedDb - edgeDb) / OTHER_WIDTH_DB);
    return { floorDb, depthDb: OTHER_WIDTH_DB, likelyDb: OTHER_WIDTH_DB / 2 };
  });
  const cases = pairing.cases.map((each, i) => ({ ...each, offsetDb: 0, criterionDb: spans[i].floorDb }));
  return {
    pairing: { ...pairing, cases },
    depthDb: maxOf(spans, ({ depthDb }) => depthDb),
    likelyDb: minOf(spans, ({ likelyDb }) => likelyDb),
  };
}
