import { powerSumDb, ratioOf } from '../../common/decibels.ts';
import { groupBy } from '../../common/lists.ts';
import { maxOf } from '../../common/numbers.ts';
import { NO_COUPLING_DB } from '../../radio/masks.ts';
import type { Criterion } from '../../radio/types.ts';
import type { Platform } from '../scene/platform.ts';
import type { Position } from '../scene/position.ts';
import { interferes, type Radio } from '../scene/radio.ts';
import { isAloft } from './bound.ts';
import { budgetOf, couplingDb, criteriaOf, type Terms, termsOf, thresholdDb } from './budget.ts';
import { type Contribution, contributionOf, type Signal, signalOf } from './contribution.ts';
import { type Encounter, encounterOf } from './encounter.ts';
import type { Side } from './pairing.ts';
import type { Summation } from './summation.ts';
import { type WorstPath, worstPath } from './worst.ts';

/** This many of a victim's strongest interferers are worked out, however weak they are. */
export const ALWAYS_WORKED_OUT = 32;
/** The rest count by their bounds once those add up to this far below the criterion, or the next far below the sum. */
export const NEGLIGIBLE_DB = 20;
const FAR_BELOW_SUM_DB = 30;

/** The interference into one receiver under one criterion. */
export interface Sum {
  radio: number;
  criterion: Criterion;
  /** Bounds included. −Infinity with no interferer. */
  inrDb: number;
  /** Strongest first, but with all the bounded ones last. */
  contributions: (Contribution & { platform: Platform })[];
}

/** A transmitter that shares spectrum with a victim, with its terms under each criterion. */
export interface Interferer {
  radio: Radio;
  terms: Terms[];
}

interface Row {
  platform: Platform;
  /** For each criterion. */
  signals: Signal[];
  /** They are as good as they will get. */
  final: boolean;
  excessDb: number;
}

export function totalDb(levels: readonly { inrDb: number }[]): number {
  return powerSumDb(levels.map(({ inrDb }) => inrDb));
}

export function excessOfSum({ inrDb, criterion }: Sum): number {
  return inrDb - criterion.inrDb;
}

/** One receiver, of the scene or a visitor, and all that interferes with it. */
export class Victim {
  readonly receiver: Radio | Side;
  readonly criteria: Criterion[];
  readonly percents: number[];
  readonly interferers: Interferer[] = [];
  private readonly summation: Summation;

  constructor(summation: Summation, receiver: Radio | Side) {
    const { terminal } = receiver;
    const known = 'platform' in receiver ? receiver : undefined;
    this.summation = summation;
    this.receiver = receiver;
    this.criteria = criteriaOf(terminal, summation.plan);
    this.percents = this.criteria.map((criterion) => criterion.timePercent);
    for (const channel of summation.channelsFor(known?.platform)) {
      const rejectionsDb = this.criteria.map((criterion) => termsOf(channel[0].terminal, terminal, criterion).fdrDb);
      if (Math.min(...rejectionsDb) >= NO_COUPLING_DB) continue;
      for (const radio of channel) {
        if (known && !interferes(radio, known)) continue;
        this.interferers.push({
          radio,
          terms: this.criteria.map((criterion, c) => termsOf(radio.terminal, terminal, criterion, rejectionsDb[c])),
        });
      }
    }
  }

  encounter(transmitter: Radio, position: Position): Encounter {
    return encounterOf(this.summation.locator, this.summation.paths, transmitter, this.receiver, position);
  }

  /**
   * The sum under each criterion. Paths are worked out from the highest bound down, until the bounds that are left are
   * negligible. Unless the sum is `quick`, the strongest paths to aircraft are then settled by the plain form of P.528.
   */
  sumsAt(position: Position, quick = false): Sum[] {
    const { criteria } = this;
    const rows = this.interferers
      .flatMap((interferer) => this.firstRow(interferer, position, quick) ?? [])
      .sort((a, b) => b.excessDb - a.excessDb);
    // Summed from the weakest up: taking a strong bound away from the total would lose the digits of the rest.
    const leftOver = criteria.map((_, c) => {
      const sums = new Float64Array(rows.length + 1);
      for (let i = rows.length - 1; i >= 0; i--) sums[i] = sums[i + 1] + ratioOf(rows[i].signals[c].inrDb);
      return sums;
    });
    const found = criteria.map(() => 0);
    const negligible = (i: number): boolean =>
      criteria.every(
        ({ inrDb }, c) =>
          leftOver[c][i] <= Math.max(ratioOf(inrDb - NEGLIGIBLE_DB), found[c] * ratioOf(-FAR_BELOW_SUM_DB)),
      );
    for (let i = 0; i < rows.length && (i < ALWAYS_WORKED_OUT || !negligible(i)); i++) {
      if (!rows[i].final) this.workOut(rows[i]);
      for (const [c, signal] of rows[i].signals.entries()) if (!signal.bounded) found[c] += ratioOf(signal.inrDb);
    }

    return criteria.map((criterion, c) => {
      rows.sort((a, b) => strongerFirst(a.signals[c], b.signals[c]));
      for (const { signals, final } of quick ? [] : rows.slice(0, ALWAYS_WORKED_OUT))
        if (!final) this.settle(signals[c]);
      const byPlatform = groupBy(rows, (row) => row.platform);
      const contributions = Array.from(byPlatform, ([platform, own]) => {
        const { inrDb, strongest } = contributionOf(own.map(({ signals }) => signals[c]));
        return { platform, inrDb, strongest, bounded: strongest.bounded };
      }).sort((a, b) => strongerFirst(a, b) || a.platform.index - b.platform.index);
      const inrDb = totalDb(contributions);
      // No comparison with NaN is true, so it would pass every criterion.
      if (Number.isNaN(inrDb)) throw new Error(`The sum at ${position.lat}, ${position.lon} is not a number.`);
      return { radio: this.receiver.index, criterion, inrDb, contributions };
    });
  }

  /** The bounds of a single path, or the outcome of the search among many. */
  private firstRow({ radio, terms }: Interferer, position: Position, quick: boolean): Row | undefined {
    const encounter = this.encounter(radio, position);
    const final = 'where' in encounter;
    let found: (Omit<WorstPath, 'position'> | undefined)[];
    if (final) found = terms.map((each) => this.search(encounter, each, quick));
    else {
      const { ends } = encounter;
      if (!ends) return undefined;
      found = this.summation.paths
        .mostDb(ends, this.percents)
        .map((couplingDb) => ({ ends, couplingDb, bounded: true }));
    }
    const signals = found.flatMap((path, c) => (path ? [signalOf(terms[c], radio.beam, path)] : []));
    if (signals.length === 0) return undefined;
    const excessDb = maxOf(signals, ({ inrDb, terms }) => inrDb - terms.criterionDb);
    return { platform: radio.platform, signals, final, excessDb };
  }

  /** Among many victims, a search is made in full only where a quick one comes near to the criterion. */
  private search(
    encounter: Extract<Encounter, { where: unknown }>,
    terms: Terms,
    quick: boolean,
  ): WorstPath | undefined {
    const { paths, plan } = this.summation;
    if (plan.thorough) return worstPath(paths, encounter, terms.timePercent, { quick });
    const negligibleDb = thresholdDb(terms) - NEGLIGIBLE_DB;
    const glance = worstPath(paths, encounter, terms.timePercent, { quick: true, negligibleDb });
    if (quick || !glance || glance.couplingDb < thresholdDb(terms) - NEGLIGIBLE_DB / 2) return glance;
    return worstPath(paths, encounter, terms.timePercent, { negligibleDb, also: [glance.position] });
  }

  private workOut(row: Row): void {
    const [{ ends, beam }] = row.signals;
    if (ends.some(({ position }) => position.remote)) return;
    const couplings = this.summation.paths.fast(ends, this.percents);
    row.signals = row.signals.map(({ terms }, c) =>
      signalOf(terms, beam, { ends, couplingDb: couplingDb(couplings[c]), bounded: false }),
    );
  }

  private settle(signal: Signal): void {
    const { paths, plan } = this.summation;
    const { bounded, ends, terms } = signal;
    if (bounded || !isAloft(ends) || (!plan.thorough && signal.inrDb < terms.criterionDb - NEGLIGIBLE_DB / 2)) return;
    signal.inrDb = budgetOf(terms, paths.settled(ends, terms.timePercent)).inrDb;
  }
}

function strongerFirst(a: Pick<Signal, 'bounded' | 'inrDb'>, b: typeof a): number {
  return Number(a.bounded) - Number(b.bounded) || b.inrDb - a.inrDb;
}
