/** Follows the sum through time, in steps that shorten wherever a beam is near. Each sample weighs as long as it lasts. */
import { ratioOf } from '../../../common/decibels.ts';
import { pointingOf } from '../../../radio/space/frames.ts';
import { levelAt } from '../../coupling/weather.ts';
import { aimOf, type Moment, type Mover, type Pose } from '../../scene/motion/pose.ts';
import { DAY_S, type Span } from '../../scene/motion/timeline.ts';
import type { Piece } from './plan.ts';
import type { Reception } from './reception.ts';
import { scanSweep } from './scan-sweep.ts';
import type { Schedule } from './schedule.ts';
import { centreOf, type Signal, signalsOf, strongestIn, worstOf } from './signals.ts';
import { type Event, Histogram, type Tally } from './tally.ts';

const SHORTEST_STEP_S = 2 ** -13;
/** A run of one cycle has no other passes to even out its steps, and is cheap. */
const EXACT_FINER = 8;

class Stepper {
  readonly tally: Omit<Tally, 'levels'>;
  readonly histogram = new Histogram();
  private readonly reception: Reception;
  private readonly schedule: Schedule;
  private readonly separationKm: number | undefined;
  private readonly finer: number;
  private readonly beams: Signal[][];
  private readonly sweep: ReturnType<typeof scanSweep>;
  /** For each criterion: the weather of its percentage. */
  private readonly marks: number[];

  constructor(reception: Reception, schedule: Schedule, separationKm: number | undefined) {
    const { criteria } = reception.receiver;
    this.reception = reception;
    this.schedule = schedule;
    this.separationKm = separationKm;
    this.finer = (reception.plan.finer ?? 1) * (schedule.exact ? EXACT_FINER : 1);
    this.beams = signalsOf(reception);
    this.sweep = scanSweep(reception.radio.terminal.pattern, this.finer, separationKm);
    this.marks = criteria.map(({ timePercent }) => reception.weather.markAt(timePercent));
    this.tally = { looked: 0, power: 0, powers: new Map(), events: criteria.map(() => []), worst: undefined };
  }

  follow(victim: Mover, { cycle, fromS, toS }: Span): void {
    const { timeline } = this.schedule;
    const offsetS = cycle * timeline.terms.cycleDays * DAY_S;
    let last: Pose | undefined;
    this.tally.looked += toS - fromS;
    for (let timeS = fromS; timeS < toS; ) {
      const moment = timeline.momentAt(cycle, timeS);
      const pose = victim.at(moment);
      if (typeof pose === 'number') {
        [last, timeS] = [undefined, this.after(timeS, pose)];
        continue;
      }
      const isNew = !last || last.target !== pose.target;
      const centre = this.separationKm ? centreOf(this.reception, pose) : undefined;
      const clearing = centre && { centre, radiusKm: this.separationKm ?? 0 };
      const live: Signal[] = [];
      let nextS = Math.min(toS, this.after(timeS, pose.holdS));
      for (const beam of this.beams) {
        for (const signal of beam) {
          if (isNew || signal.dueS <= timeS) signal.dueS = this.after(timeS, signal.update(moment, pose, clearing));
          nextS = Math.min(nextS, signal.dueS);
        }
        const strongest = strongestIn(beam);
        if (strongest) live.push(strongest);
      }
      const at = { moment, pose, member: victim.member, live, weight: nextS - timeS };
      const levelsDb = pose.scanning ? this.countScan(at) : this.count(at);
      for (const [c, { inrDb }] of this.reception.receiver.criteria.entries()) {
        if (levelAt(levelsDb, this.marks[c]) > inrDb)
          extend(this.tally.events[c], [victim.member, offsetS + timeS, offsetS + nextS]);
      }
      [last, timeS] = [pose, nextS];
    }
  }

  finished(): Tally {
    const { powers } = this.tally;
    for (const { id, power } of this.beams.flat()) powers.set(id, (powers.get(id) ?? 0) + power);
    return { ...this.tally, levels: this.histogram.levels() };
  }

  /** Steps are powers of two and end on their own multiples, so that those of many interferers fall together. */
  private after(timeS: number, holdS: number): number {
    if (holdS === Infinity) return Infinity;
    const stepS = 2 ** Math.floor(Math.log2(Math.max(holdS / this.finer, SHORTEST_STEP_S)));
    return (Math.floor(timeS / stepS) + 1) * stepS;
  }

  /** Gives the sum at each node of the weather. */
  private count({ moment, pose, member, live, weight }: Sample): number[] {
    const { weather, receiver } = this.reception;
    const { tally, histogram } = this;
    if (live.length === 0) {
      histogram.add(-Infinity, weight);
      return [-Infinity];
    }
    const sumsDb = weather.nodes.map((_, node) => {
      let sum = 0;
      for (const { ratios } of live) sum += ratios[Math.min(node, ratios.length - 1)];
      return 10 * Math.log10(sum);
    });
    for (const { mark, share } of weather.strata) {
      const levelDb = levelAt(sumsDb, mark);
      histogram.add(levelDb, weight * share);
      tally.power += weight * share * ratioOf(levelDb);
    }
    for (const signal of live) signal.power += weight * signal.mean;
    const [mark] = this.marks;
    if (levelAt(sumsDb, mark) > (tally.worst?.inrDb ?? -Infinity) + 1e-3) {
      const brought = live.map((signal) => ({ id: signal.id, signal, ratio: ratioOf(levelAt(signal.levelsDb, mark)) }));
      const { timePercent } = receiver.criteria[0];
      tally.worst = worstOf({ ...moment, timePercent, position: pose.position, member }, brought, mark);
    }
    return sumsDb;
  }

  /** Gives the highest sum on the scan. */
  private countScan({ moment, pose, member, live, weight }: Sample): number[] {
    const { tally, histogram, reception } = this;
    const meanGains = live.map(() => 0);
    let [highest, worst] = [0, ratioOf(tally.worst?.inrDb ?? -Infinity)];
    let found: { beam: Pose['vantage']['up']; gains: number[] } | undefined;
    if (!pose.scanning) return [-Infinity];
    this.sweep(pose, pose.scanning, live, (share, beam, gains) => {
      let sum = 0;
      for (let i = 0; i < live.length; i++) {
        sum += live[i].mean * gains[i];
        meanGains[i] += share * gains[i];
      }
      histogram.add(10 * Math.log10(sum), weight * share);
      tally.power += weight * share * sum;
      highest = Math.max(highest, sum);
      if (sum > worst) [worst, found] = [sum, { beam, gains: [...gains] }];
    });
    for (const [i, signal] of live.entries()) signal.power += weight * signal.mean * meanGains[i];
    if (found) {
      const { beam, gains } = found;
      const brought = live.map((signal, i) => ({
        id: signal.id,
        signal,
        ratio: signal.mean * gains[i],
        gainDbi: 10 * Math.log10(gains[i]),
      }));
      const position = { ...pose.position, aims: [aimOf(pointingOf(pose.vantage, beam), reception.radio.index)] };
      tally.worst = worstOf({ ...moment, timePercent: 50, position, member }, brought, 0);
    }
    return [10 * Math.log10(highest)];
  }
}

interface Sample {
  moment: Moment;
  pose: Pose;
  member: number;
  live: Signal[];
  weight: number;
}

/** Adds a stretch to the last event if it follows on, and else starts another. */
export function extend(events: Event[], event: Event): void {
  const last = events.at(-1);
  if (last?.[0] === event[0] && Math.abs(event[1] - last[2]) < 1e-4) last[2] = event[2];
  else events.push(event);
}

export function stepThrough(
  reception: Reception,
  schedule: Schedule,
  { from, to, members, separationKm }: Piece,
): Tally {
  const stepper = new Stepper(reception, schedule, separationKm);
  for (const victim of reception.victims.slice(...members))
    for (const span of schedule.timeline.spans(from, to)) stepper.follow(victim, span);
  return stepper.finished();
}
