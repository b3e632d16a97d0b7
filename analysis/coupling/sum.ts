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
import { End, type Ends } from './end.ts';
import type { Side } from './pairing.ts';
import type { Summation } from './summation.ts';
import { type WorstPath, worstPath } from './worst.ts';

/** This many of a victim's strongest interferers are worked out, however weak they are. */
export const ALWAYS_WORKED_OUT = 32;
/** The rest count by their bounds once those add up to this far below the criterion, or the next far below the sum. */
export const NEGLIGIBLE_DB = 20;
const FAR_BELOW_SUM_DB = 30;
/** Within a crowd, these do instead, once the bounds cannot turn the verdict. Such a sum is up to 1 dB too high. */
export const WITHIN_CROWD = { belowCriterionDb: 10, belowSumDb: 5.9 };

/** The interference into one receiver under one criterion. */
export interface Sum {
  radio: number;
  criterion: Criterion;
  /** Bounds included. −Infinity with no interferer. */
  inrDb: number;
  /** Strongest first, but with all the bounded ones last. */
  contributions: (Contribution & { platform: Platform })[];
  /** The rest of a crowd: how many stations, and the sum of their bounds. */
  unlisted: { stations: number; inrDb: number };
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

/** The I/N, as a ratio, that is so far below either a criterion or the sum that has been found. */
function negligible(criterionDb: number, found: number, belowCriterionDb: number, belowSumDb: number): number {
  return Math.max(ratioOf(criterionDb - belowCriterionDb), found * ratioOf(-belowSumDb));
}

/** One receiver, of the scene or a visitor, and all that interferes with it. */
export class Victim {
  readonly receiver: Radio | Side;
  readonly criteria: Criterion[];
  readonly percents: number[];
  private readonly summation: Summation;
  private readonly peers: Int32Array | undefined;
  private readonly narrowed: boolean;
  private known: Interferer[] | undefined;

  /** A receiver of the crowd comes with its `peers`. */
  constructor(summation: Summation, receiver: Radio | Side, peers?: Int32Array) {
    this.summation = summation;
    this.receiver = receiver;
    this.peers = peers;
    this.narrowed =
      'platform' in receiver ? summation.isNarrowed(receiver.platform) : !!peers && summation.plan.aeronauticalOnly;
    this.criteria = criteriaOf(receiver.terminal, summation.plan);
    this.percents = this.criteria.map((criterion) => criterion.timePercent);
  }

  /** Those of the inventory. */
  get interferers(): Interferer[] {
    const { receiver } = this;
    this.known ??= this.summation.channelsFor(this.narrowed).flatMap((channel) => {
      if (Math.min(...this.rejectionsDb(channel[0])) >= NO_COUPLING_DB) return [];
      const radios = 'platform' in receiver ? channel.filter((radio) => interferes(radio, receiver)) : channel;
      return radios.map((radio) => ({ radio, terms: this.termsFrom(radio, channel[0]) }));
    });
    return this.known;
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
      const sums: number[] = new Array(rows.length + 1).fill(0);
      for (let i = rows.length - 1; i >= 0; i--) sums[i] = sums[i + 1] + ratioOf(rows[i].signals[c].inrDb);
      return sums;
    });
    const found = criteria.map(() => 0);
    const isSettled = (i: number): boolean =>
      criteria.every(({ inrDb }, c) => leftOver[c][i] <= negligible(inrDb, found[c], NEGLIGIBLE_DB, FAR_BELOW_SUM_DB));
    for (let i = 0; i < rows.length && (i < ALWAYS_WORKED_OUT || !isSettled(i)); i++) {
      if (!rows[i].final) this.workOut(rows[i]);
      for (const [c, signal] of rows[i].signals.entries()) if (!signal.bounded) found[c] += ratioOf(signal.inrDb);
    }
    const unlisted = this.addCrowd(rows, position);

    return criteria.map((criterion, c) => {
      rows.sort((a, b) => strongerFirst(a.signals[c], b.signals[c]));
      for (const { signals, final } of quick ? [] : rows.slice(0, ALWAYS_WORKED_OUT))
        if (!final) this.settle(signals[c]);
      const byPlatform = groupBy(rows, (row) => row.platform.index);
      const contributions = Array.from(byPlatform.values(), (own) => {
        const { inrDb, strongest } = contributionOf(own.map(({ signals }) => signals[c]));
        return { platform: own[0].platform, inrDb, strongest, bounded: strongest.bounded };
      }).sort((a, b) => strongerFirst(a, b) || a.platform.index - b.platform.index);
      const inrDb = totalDb(unlisted[c].stations > 0 ? [...contributions, unlisted[c]] : contributions);
      // No comparison with NaN is true, so it would pass every criterion.
      if (Number.isNaN(inrDb)) throw new Error(`The sum at ${position.lat}, ${position.lon} is not a number.`);
      return { radio: this.receiver.index, criterion, inrDb, contributions, unlisted: unlisted[c] };
    });
  }

  /** Adds rows for the strongest of the crowd, if there is one, and gives what is left of it under each criterion. */
  private addCrowd(rows: Row[], position: Position): Sum['unlisted'][] {
    const { criteria, peers } = this;
    const { crowd, paths } = this.summation;
    if (!crowd || this.narrowed) return criteria.map(() => ({ stations: 0, inrDb: -Infinity }));
    const victim = paths.endOf(this.receiver, position);
    crowd.listen(victim, criteria, peers ?? []);
    const [found, bounded] = [criteria.map(() => 0), criteria.map(() => 0)];
    const count = ({ signals }: Row): void => {
      for (let c = 0; c < signals.length; c++) (signals[c].bounded ? bounded : found)[c] += ratioOf(signals[c].inrDb);
    };
    const isSettled = ({ inrDb }: Criterion, c: number): boolean => {
      const left = crowd.left(c);
      if (left <= negligible(inrDb, found[c], NEGLIGIBLE_DB, FAR_BELOW_SUM_DB)) return true;
      const decided = found[c] > ratioOf(inrDb) || found[c] + bounded[c] + left <= ratioOf(inrDb);
      return (
        !!peers &&
        decided &&
        left <= negligible(inrDb, found[c], WITHIN_CROWD.belowCriterionDb, WITHIN_CROWD.belowSumDb)
      );
    };
    rows.forEach(count);
    const stations = new Set<number>();
    while ((!peers && stations.size < ALWAYS_WORKED_OUT) || !criteria.every(isSettled)) {
      const member = crowd.next(!!peers);
      if (member === undefined) break;
      if (member === null) continue;
      const { radio } = member;
      const ends: Ends = [new End(radio.terminal, radio.index, member.position), victim];
      const remote = member.position.remote || position.remote;
      const couplingsDb = remote ? paths.mostDb(ends, this.percents) : paths.fast(ends, this.percents).map(couplingDb);
      const signals = this.termsFrom(radio).map((terms, c) =>
        signalOf(terms, radio.beam, { ends, couplingDb: couplingsDb[c], bounded: !!remote }),
      );
      const row = { platform: radio.platform, signals, final: true, excessDb: 0 };
      stations.add(radio.platform.index);
      rows.push(row);
      count(row);
    }
    const left = Math.max(crowd.stations - stations.size, crowd.left(0) > 0 ? 1 : 0);
    return criteria.map((_, c) => ({ stations: left, inrDb: 10 * Math.log10(crowd.left(c)) }));
  }

  /** Under each criterion. `alike` is any radio with the same emission. */
  private termsFrom(radio: Radio, alike = radio): Terms[] {
    const rejectionsDb = this.rejectionsDb(alike);
    return this.criteria.map((criterion, c) =>
      termsOf(radio.terminal, this.receiver.terminal, criterion, rejectionsDb[c]),
    );
  }

  private rejectionsDb({ terminal }: Radio): number[] {
    return this.summation.rejectionsDb(terminal, this.receiver.terminal, this.criteria);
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
