/** What each listed interferer brings to a victim, as it was last worked out. */
import { ratioOf } from '../../../common/decibels.ts';
import { groupBy } from '../../../common/lists.ts';
import { greatestBy, sumOf } from '../../../common/numbers.ts';
import { footprintKm, type Vantage, vantageOf, wayOf } from '../../../radio/space/frames.ts';
import { couplingDb } from '../../coupling/budget.ts';
import { groundKm } from '../../coupling/deployment/site-paths.ts';
import type { Clearing } from '../../coupling/deployment/source.ts';
import type { Effort, Meeting } from '../../coupling/meeting.ts';
import { ALWAYS_WORKED_OUT, NEGLIGIBLE_DB } from '../../coupling/sum.ts';
import { levelAt } from '../../coupling/weather.ts';
import type { Moment, Pose } from '../../scene/motion/pose.ts';
import type { Interferer, Reception } from './reception.ts';
import type { Worst } from './tally.ts';

/** With no more paths than this that never change, each is worked out by the plain form of its model. */
const MOST_SETTLED = 8;
const CONTRIBUTIONS_KEPT = 8;

/** The place from which a separation counts: the victim's own, or where a satellite's beam meets the ground. */
export function centreOf(reception: Reception, { vantage, position }: Pose): Vantage | undefined {
  if (reception.radio.platform.kind !== 'satellite') return vantage;
  const axis = reception.radio.terminal.steering.pointing ?? position.aims[0];
  const footprint = axis && footprintKm(vantage.positionKm, wayOf(vantage, axis));
  return footprint && vantageOf(footprint);
}

interface Met {
  pose: Pose;
  meeting: Meeting;
}

export class Signal {
  readonly id: string;
  readonly interferer: Interferer;
  readonly terrestrial: boolean;
  /** Its I/N at each node of the weather, or one for all, or none while it brings nothing. */
  levelsDb: number[] = [];
  ratios: number[] = [];
  /** Over the weather. */
  mean = 0;
  /** When it must be worked out again. */
  dueS = -Infinity;
  /** Its mean times the weight of each sample in which it counted. */
  power = 0;
  /** From a victim that scans. */
  way: Meeting['way'];
  /** Undefined where it must be worked out again from `moment` and `victim`, which many signals share. */
  private kept: Met | undefined;
  private moment: Moment | undefined;
  private victim: Pose | undefined;
  private readonly reception: Reception;
  private readonly effort: Effort;

  constructor(reception: Reception, interferer: Interferer, terrestrials: number) {
    const { mover, terms } = interferer;
    const [victim] = reception.victims;
    this.reception = reception;
    this.interferer = interferer;
    this.id = mover.radio.platform.id;
    this.terrestrial = mover.radio.platform.kind !== 'satellite';
    const lowestDb = Math.min(...reception.receiver.criteria.map(({ inrDb }) => inrDb));
    this.effort = {
      settled: terrestrials <= MOST_SETTLED && mover.motion === 'none' && victim.motion === 'none',
      ...(terrestrials > ALWAYS_WORKED_OUT && {
        negligibleDb: lowestDb - NEGLIGIBLE_DB - 10 * Math.log10(terrestrials) - terms.offsetDb,
      }),
    };
  }

  /** Gives the time for which the result holds. Within `clearing` the interferer is silent. */
  update(moment: Moment, victim: Pose, clearing?: Clearing): number {
    const { reception } = this;
    const { mover, terms } = this.interferer;
    const pose = mover.at(moment);
    if (typeof pose === 'number') return this.silence(pose);
    const met =
      this.kept?.pose === pose && reception.victims[0].motion === 'none' ? this.kept : this.meet(pose, victim);
    const { meeting } = met;
    // To keep the paths of a large constellation costs the garbage collector a quarter of the run.
    this.kept = this.terrestrial || mover.motion === 'none' || moment.random ? met : undefined;
    this.way = victim.scanning && meeting.way;
    this.moment = moment;
    this.victim = victim;
    if (meeting.couplings.length === 0) return this.silence(meeting.stepS);
    const holdS = Math.min(meeting.stepS, pose.holdS);
    if (clearing && this.isWithin(clearing)) return this.silence(holdS);
    this.levelsDb = meeting.couplings.map((coupling) => terms.offsetDb + couplingDb(coupling));
    this.ratios = this.levelsDb.map(ratioOf);
    this.mean =
      this.ratios.length === 1
        ? this.ratios[0]
        : sumOf(this.ratios.keys(), (node) => this.ratios[node] * reception.weather.nodeShares[node]);
    return holdS;
  }

  /** A separation silences what stands within it. */
  isWithin({ centre, radiusKm }: Clearing): boolean {
    return this.terrestrial && this.kept !== undefined && groundKm(this.kept.pose.vantage, centre) < radiusKm;
  }

  /** What its levels were last worked out from. */
  lastMet(): Met | undefined {
    const { kept, moment, victim } = this;
    if (kept || !moment || !victim) return kept;
    const pose = this.interferer.mover.at(moment);
    return typeof pose === 'number' ? undefined : this.meet(pose, victim);
  }

  private meet(pose: Pose, victim: Pose): Met {
    const { meetings, radio, weather } = this.reception;
    const from = { radio: this.interferer.mover.radio, pose };
    return { pose, meeting: meetings.between(from, { radio, pose: victim }, weather.nodes, this.effort) };
  }

  private silence(holdS: number): number {
    if (this.ratios.length > 0) [this.levelsDb, this.ratios, this.mean] = [[], [], 0];
    return holdS;
  }
}

export function signalsOf(reception: Reception): Signal[][] {
  const terrestrials = reception.interferers.filter(({ mover }) => mover.radio.platform.kind !== 'satellite').length;
  return reception.beams.map((beam) => beam.map((interferer) => new Signal(reception, interferer, terrestrials)));
}

/** Of the radios that take turns in a beam, the one that counts; undefined if none brings anything. */
export function strongestIn(beam: Signal[]): Signal | undefined {
  const signal = beam.length === 1 ? beam[0] : greatestBy(beam, ({ mean }) => mean);
  return signal.ratios.length > 0 ? signal : undefined;
}

export interface Brought {
  id: string;
  ratio: number;
  signal?: Signal;
  /** What a scanning beam adds to the signal's coupling. */
  gainDbi?: number;
}

/** `mark` is the place of the weather among its nodes. */
export function worstOf(
  at: Pick<Worst, 'timeMs' | 'flightS' | 'timePercent' | 'position' | 'member'>,
  brought: Brought[],
  mark: number,
): Worst {
  const levelDb = (some: Brought[]): number => 10 * Math.log10(sumOf(some, ({ ratio }) => ratio));
  const contributions = [...groupBy(brought, ({ id }) => id)]
    .map(([id, own]) => ({ id, inrDb: levelDb(own) }))
    .filter(({ inrDb }) => inrDb > -Infinity)
    .sort((a, b) => b.inrDb - a.inrDb);
  const worst = { ...at, inrDb: levelDb(brought), contributions: contributions.slice(0, CONTRIBUTIONS_KEPT) };
  const listed = brought.filter(({ signal }) => signal);
  const { signal, gainDbi = 0 } =
    listed.length > 0 ? greatestBy(listed, ({ ratio }) => ratio) : ({} as Partial<Brought>);
  const met = signal?.lastMet();
  if (!signal || !met) return worst;
  const { couplings, space } = met.meeting;
  const [{ txGainDbi, rxGainDbi, clutterLossDb }] = couplings;
  const lossDb = levelAt(
    couplings.map((each) => each.lossDb),
    mark,
  );
  const coupling = { txGainDbi, rxGainDbi: rxGainDbi + gainDbi, lossDb, clutterLossDb };
  return {
    ...worst,
    signal: { id: signal.id, terms: signal.interferer.terms, coupling, from: met.pose.position, space },
  };
}
