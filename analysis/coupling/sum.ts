import { ratioOf } from '../../common/decibels.ts';
import { criterionNoiseDbm, fdrDb, NO_COUPLING_DB } from '../../radio/masks.ts';
import type { Criterion, Terminal } from '../../radio/types.ts';
import { isAeronautical, type Party } from '../kinds/assessment/parties.ts';
import type { Scene, TrackParty } from '../kinds/assessment/scene.ts';
import { chosenCriteria } from '../kinds/zone/setup.ts';
import { clearPathDb } from './bounds.ts';
import { crossings } from './crossings.ts';
import type { End } from './end.ts';
import { couplingDb } from './paths.ts';

/** This many of a victim's strongest interferers are worked out, however weak they are. */
export const ALWAYS_WORKED_OUT = 32;
/** The rest count by their bounds once those add up to this far below the criterion, or the next far below the sum. */
export const NEGLIGIBLE_DB = 20;
const FAR_BELOW_SUM_DB = 30;

/** One interferer's I/N under one criterion. */
export interface Share {
  party: Party;
  /** The interferer: an aircraft is at its worst moment. */
  end: End;
  inrDb: number;
  /** No path was worked out: `inrDb` is a level that none could exceed. */
  bounded: boolean;
}

export interface Sum {
  criterion: Criterion;
  /** Bounds included. −Infinity with no interferer. */
  inrDb: number;
  /** Strongest first, but with all the bounded ones last. */
  shares: Share[];
}

/** An interferer that shares spectrum with the victim. The lists have an entry for each criterion. */
interface Heard {
  party: Party;
  /** The I/N is this plus the coupling. */
  offsetsDb: number[];
}

export function totalDb(shares: readonly { inrDb: number }[]): number {
  return 10 * Math.log10(shares.reduce((sum, { inrDb }) => sum + ratioOf(inrDb), 0));
}

export function excessDb({ inrDb, criterion }: Sum): number {
  return inrDb - criterion.inrDb;
}

export function bindingSum(sums: Sum[]): Sum {
  return sums.reduce((worst, next) => (excessDb(next) > excessDb(worst) ? next : worst));
}

const channelLists = new WeakMap<Scene, { all: Party[][]; aeronautical: Party[][] }>();

/** The interferers, grouped by emission, so that each rejection is worked out once. */
function channelsOf(scene: Scene, victim: Party | undefined): Party[][] {
  let lists = channelLists.get(scene);
  if (!lists) {
    const group = (parties: Party[]): Party[][] => {
      const groups = new Map<string, Party[]>();
      for (const party of parties) {
        const key = JSON.stringify([party.terminal.tx?.frequencyGHz, party.terminal.tx?.mask]);
        if (!groups.get(key)?.push(party)) groups.set(key, [party]);
      }
      return [...groups.values()];
    };
    const interferers = scene.plan.interferers.map((index) => scene.parties[index]);
    lists = { all: group(interferers), aeronautical: group(interferers.filter(isAeronautical)) };
    channelLists.set(scene, lists);
  }
  return scene.plan.aeronauticalOnly && victim && !isAeronautical(victim) ? lists.aeronautical : lists.all;
}

/** Sums the interference into one receiver, which may be a party of the study or a visitor. */
export class Listener {
  readonly criteria: Criterion[];
  readonly heard: Heard[] = [];
  private readonly scene: Scene;
  private readonly party: Party | undefined;
  private readonly percents: number[];

  constructor(scene: Scene, terminal: Terminal, party?: Party) {
    const { rx } = terminal;
    if (!rx) throw new Error('A victim must have a receiver.');
    this.scene = scene;
    this.party = party;
    this.criteria = chosenCriteria(rx.criteria, scene.plan);
    this.percents = this.criteria.map((criterion) => criterion.timePercent);
    const noisesDbm = this.criteria.map((criterion) => criterionNoiseDbm(rx, criterion));
    for (const channel of channelsOf(scene, party)) {
      const { tx } = channel[0].terminal;
      const rejectionsDb = this.criteria.map((criterion) => (tx ? fdrDb(tx, rx, criterion) : NO_COUPLING_DB));
      if (Math.min(...rejectionsDb) >= NO_COUPLING_DB) continue;
      for (const other of channel) {
        if (other === party || party?.partners.has(other.index)) continue;
        const sentDbm = (other.terminal.tx?.powerDbm ?? 0) - other.terminal.fixedLossDb - terminal.fixedLossDb;
        this.heard.push({ party: other, offsetsDb: rejectionsDb.map((db, i) => sentDbm - db - noisesDbm[i]) });
      }
    }
  }

  /**
   * The sum under each criterion. Paths are worked out from the highest bound down, until the bounds that are left are
   * negligible. With `settle`, the strongest paths to aircraft are worked out again by the plain form of P.528.
   */
  sumsAt(victim: End, settle: boolean): Sum[] {
    const { criteria } = this;
    const rows = this.heard
      .map((heard) => this.firstShares(heard, victim))
      .filter((row) => row !== undefined)
      .sort((a, b) => b.rankDb - a.rankDb);
    // Summed from the weakest up: taking a strong bound away from the total would lose the digits of the rest.
    const leftOver = criteria.map((_, c) => {
      const sums = new Float64Array(rows.length + 1);
      for (let i = rows.length - 1; i >= 0; i--) sums[i] = sums[i + 1] + ratioOf(rows[i].shares[c].inrDb);
      return sums;
    });
    const found = criteria.map(() => 0);
    const negligible = (i: number): boolean =>
      criteria.every(
        ({ inrDb }, c) =>
          leftOver[c][i] <= Math.max(ratioOf(inrDb - NEGLIGIBLE_DB), found[c] * ratioOf(-FAR_BELOW_SUM_DB)),
      );
    for (let i = 0; i < rows.length && (i < ALWAYS_WORKED_OUT || !negligible(i)); i++) {
      const row = rows[i];
      if (!row.done) row.shares = this.workedOut(row.heard, row.shares[0].end, victim);
      for (const [c, share] of row.shares.entries()) if (!share.bounded) found[c] += ratioOf(share.inrDb);
    }
    return criteria.map((criterion, c) => {
      rows.sort((a, b) => strongerFirst(a.shares[c], b.shares[c]));
      if (settle) for (const row of rows.slice(0, ALWAYS_WORKED_OUT)) this.settle(row.heard, row.shares[c], c, victim);
      const shares = rows.map((row) => row.shares[c]).sort(strongerFirst);
      const inrDb = totalDb(shares);
      // No comparison with NaN is true, so it would pass every criterion.
      if (Number.isNaN(inrDb)) throw new Error(`The sum at ${victim.lat}, ${victim.lon} is not a number.`);
      return { criterion, inrDb, shares };
    });
  }

  /** The moments of a victim's flight at which it crosses the beam of a station, or its own beam crosses one. */
  crossings(track: TrackParty): { timeS: number; inrDb: number }[] {
    const { scene } = this;
    const at = (timeS: number): End => scene.endOf(track, timeS);
    return this.heard.flatMap((heard) => {
      const { party } = heard;
      const scoreDb = (aircraft: End): number => {
        const other =
          party.kind === 'station' ? scene.endOf(party) : scene.alongside(party, track, aircraft.timeS ?? 0);
        return other && !other.remote ? heard.offsetsDb[0] + clearPathDb(other, aircraft) : -NO_COUPLING_DB;
      };
      return crossings(scene.flown(track).ends, at, scoreDb).map((end) => ({
        timeS: end.timeS ?? 0,
        inrDb: scoreDb(end),
      }));
    });
  }

  private firstShares(
    heard: Heard,
    victim: End,
  ): { heard: Heard; shares: Share[]; rankDb: number; done: boolean } | undefined {
    const { party } = heard;
    const own = this.party;
    let shares: Share[];
    let done = false;
    if (party.kind === 'station') shares = this.boundOf(heard, this.scene.endOf(party), victim);
    else if (own?.kind === 'track' && this.scene.flown(own).flight.durationS > 0) {
      const end = this.scene.alongside(party, own, victim.timeS ?? 0);
      if (!end) return undefined;
      shares = this.boundOf(heard, end, victim);
    } else {
      shares = this.worstOfFlight(heard, party, victim);
      done = true;
    }
    return { heard, shares, done, rankDb: this.greatestExcessDb(shares) };
  }

  private greatestExcessDb(shares: Share[]): number {
    return shares.reduce((mostDb, share, c) => Math.max(mostDb, share.inrDb - this.criteria[c].inrDb), -Infinity);
  }

  private boundOf({ party, offsetsDb }: Heard, end: End, victim: End): Share[] {
    const mostDb = this.scene.bounds.mostCouplingDb(end, victim, this.percents);
    return offsetsDb.map((offsetDb, c) => ({ party, end, inrDb: offsetDb + mostDb[c], bounded: true }));
  }

  private workedOut(heard: Heard, end: End, victim: End): Share[] {
    if (end.remote || victim.remote) return this.boundOf(heard, end, victim);
    const couplings = this.scene.paths.fast(end, victim, this.percents);
    const { party, offsetsDb } = heard;
    return offsetsDb.map((offsetDb, c) => ({ party, end, inrDb: offsetDb + couplingDb(couplings[c]), bounded: false }));
  }

  /** The worst moment of an interferer's flight, for a victim that stays where it is. */
  private worstOfFlight(heard: Heard, track: TrackParty, victim: End): Share[] {
    const { scene, criteria } = this;
    const { ends } = scene.flown(track);
    const at = (timeS: number): End => scene.endOf(track, timeS);
    const between = victim.remote ? [] : crossings(ends, at, (aircraft) => clearPathDb(aircraft, victim));
    const moments = [...ends, ...between]
      .map((end) => this.boundOf(heard, end, victim))
      .sort((a, b) => this.greatestExcessDb(b) - this.greatestExcessDb(a));
    let worst = moments[0].map((share) => ({ ...share, inrDb: -Infinity }));
    for (const bounds of moments) {
      if (bounds.every((bound, c) => bound.inrDb <= worst[c].inrDb)) continue;
      const matters = scene.plan.thorough || bounds.some((bound, c) => bound.inrDb > criteria[c].inrDb - NEGLIGIBLE_DB);
      const shares = matters ? this.workedOut(heard, bounds[0].end, victim) : bounds;
      worst = worst.map((share, c) => (shares[c].inrDb > share.inrDb ? shares[c] : share));
    }
    return worst;
  }

  private settle({ offsetsDb }: Heard, share: Share, c: number, victim: End): void {
    if (share.bounded || !(share.end.airborne || victim.airborne)) return;
    if (!this.scene.plan.thorough && share.inrDb < this.criteria[c].inrDb - NEGLIGIBLE_DB / 2) return;
    share.inrDb = offsetsDb[c] + couplingDb(this.scene.paths.plain(share.end, victim, this.percents[c]));
  }
}

function strongerFirst(a: Share, b: Share): number {
  return Number(a.bounded) - Number(b.bounded) || b.inrDb - a.inrDb || a.party.index - b.party.index;
}
