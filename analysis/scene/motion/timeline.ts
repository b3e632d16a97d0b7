/** The time that a study covers. Its flights are flown again each day, and the orbits run on. */

import { mergedSpans } from '../../../common/lists.ts';
import { maxOf, minOf, sumOf } from '../../../common/numbers.ts';
import { type Random, streamsOf } from '../../../common/random.ts';
import { DAY_MS } from '../../../study/text/times.ts';
import type { Locator } from '../locator.ts';
import type { PlatformOf } from '../platform.ts';
import type { Moment } from './pose.ts';

type Track = PlatformOf<'track'>;

export const DAY_S = DAY_MS / 1000;

/** A stretch of one cycle, by the flights' clock. */
export interface Span {
  cycle: number;
  fromS: number;
  toS: number;
}

/** The flight by which the others keep time: one that says when it starts, if there is one. */
export function clockOf(locator: Locator, flights: Track[]): Track | undefined {
  return flights.find((track) => locator.flightOf(track).clock.startMs !== undefined) ?? flights[0];
}

/** When any of some flights is in the air. A relay waits for its aircraft. */
export function airborneSpans(locator: Locator, flights: Track[], clock: Track): [number, number][] {
  const spans = flights.map((track): [number, number] => {
    const [startS, endS] = locator.spanS(track, clock);
    return [
      startS,
      Math.max(endS, locator.waits(track) ? locator.lastEndS(locator.scene.clientsOf(track), clock) : endS),
    ];
  });
  return mergedSpans(spans);
}

export interface TimelineTerms {
  /** The parts of a cycle that are covered. */
  windows: [fromS: number, toS: number][];
  /** The whole days after which the flights repeat. */
  cycleDays: number;
  /** When the flights' clock reads 0 in the first cycle. */
  startMs: number;
  /** No flight says when it starts, so each cycle has them at another hour. */
  anyHour: boolean;
  /** After so many cycles the dates come round again. Only flights at any hour run to more. */
  dates: number;
  coveredS: number;
  seed: number;
}

export function cycleDaysOf(spans: [number, number][]): number {
  return Math.max(1, Math.ceil((maxOf(spans, ([, toS]) => toS) - minOf(spans, ([fromS]) => fromS)) / DAY_S - 1e-9));
}

export function lengthS(windows: [number, number][]): number {
  return sumOf(windows, ([fromS, toS]) => toS - fromS);
}

export class Timeline {
  readonly terms: TimelineTerms;
  readonly perCycleS: number;
  private readonly hours: (cycle: number) => Random;
  private readonly startsMs: number[] = [];

  constructor(terms: TimelineTerms) {
    this.terms = terms;
    this.perCycleS = lengthS(terms.windows);
    this.hours = streamsOf(terms.seed, 'hour');
  }

  get cycles(): number {
    return this.terms.coveredS / this.perCycleS;
  }

  get days(): number {
    return this.cycles * this.terms.cycleDays;
  }

  momentAt(cycle: number, flightS: number): Moment {
    const { startMs, cycleDays, dates, anyHour } = this.terms;
    this.startsMs[cycle] ??= startMs + DAY_MS * ((cycle % dates) * cycleDays + (anyHour ? this.hours(cycle)() : 0));
    return { flightS, timeMs: this.startsMs[cycle] + 1000 * flightS };
  }

  /** The stretches that lie between two points of the covered time. */
  spans(fromS: number, toS: number): Span[] {
    const spans: Span[] = [];
    for (let cycle = Math.floor(fromS / this.perCycleS); cycle * this.perCycleS < toS; cycle++) {
      let passedS = cycle * this.perCycleS;
      for (const [startS, endS] of this.terms.windows) {
        const span = {
          cycle,
          fromS: startS + Math.max(0, fromS - passedS),
          toS: Math.min(endS, startS + toS - passedS),
        };
        if (span.toS > span.fromS + 1e-6) spans.push(span);
        passedS += endS - startS;
      }
    }
    return spans;
  }

  draw(random: Random): Moment {
    const coveredS = this.terms.coveredS * random();
    const cycle = Math.floor(coveredS / this.perCycleS);
    let leftS = coveredS - cycle * this.perCycleS;
    for (const [startS, endS] of this.terms.windows.slice(0, -1)) {
      if (leftS < endS - startS) return this.momentAt(cycle, startS + leftS);
      leftS -= endS - startS;
    }
    return this.momentAt(cycle, this.terms.windows[this.terms.windows.length - 1][0] + leftS);
  }
}
