import { ratioOf } from '../../../common/decibels.ts';
import { fdrDb } from '../../../radio/masks.ts';
import type { Criterion, Receiver, Transmitter } from '../../../radio/types.ts';

/** Numbers things by their keys, in the order in which they first come. */
function numbered(numbers: Map<string, number>, ...key: unknown[]): number {
  const name = JSON.stringify(key);
  if (!numbers.has(name)) numbers.set(name, numbers.size);
  return numbers.get(name) as number;
}

/**
 * The share of each emission that each tuned receiver passes. A search asks for millions of them, and links that are
 * alike ask for the same, so each is worked out once and when it is first wanted.
 */
export class Rejections {
  private readonly emissions: { tx: Transmitter; mask: number }[] = [];
  private readonly tunings: { rx: Receiver; criterion: Criterion; mask: number }[] = [];
  private readonly numbers = { masks: new Map(), emissions: new Map(), tunings: new Map() };
  private readonly rows: Float64Array[] = [];
  private readonly byOffset = new Map<string, number>();

  /** All emissions must be numbered before any share is asked for. */
  emission(tx: Transmitter): number {
    const mask = numbered(this.numbers.masks, tx.mask);
    const emission = numbered(this.numbers.emissions, mask, tx.frequencyGHz);
    this.emissions[emission] ??= { tx, mask };
    return emission;
  }

  tuning(rx: Receiver, criterion: Criterion): number {
    const mask = numbered(this.numbers.masks, rx.mask, criterion.reference?.bandwidthMHz);
    const tuning = numbered(this.numbers.tunings, mask, rx.frequencyGHz);
    this.tunings[tuning] ??= { rx, criterion, mask };
    return tuning;
  }

  passed(emission: number, tuning: number): number {
    this.rows[tuning] ??= new Float64Array(this.emissions.length);
    const row = this.rows[tuning];
    // A rejection is finite, so no share is 0.
    row[emission] ||= this.workOut(emission, tuning);
    return row[emission];
  }

  private workOut(emission: number, tuning: number): number {
    const [from, to] = [this.emissions[emission], this.tunings[tuning]];
    const key = `${from.mask} ${to.mask} ${Math.round(1e9 * Math.abs(from.tx.frequencyGHz - to.rx.frequencyGHz))}`;
    const passed = this.byOffset.get(key) ?? ratioOf(-fdrDb(from.tx, to.rx, to.criterion));
    this.byOffset.set(key, passed);
    return passed;
  }
}
