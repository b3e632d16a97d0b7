import { fdrDb } from '../../../radio/masks.ts';
import type { Criterion, Pointing, Terminal } from '../../../radio/types.ts';
import { End } from '../../coupling/end.ts';
import { type Coupling, cached, couplingDb } from '../../coupling/paths.ts';
import type { Plan } from '../../coupling/plan.ts';
import type { Task } from '../../task.ts';
import { Scene } from '../assessment/scene.ts';
import { casesOf, chosenCriteria } from '../zone/setup.ts';

/** The most that the source may radiate in one direction. */
export interface Ceiling {
  /** What it protects, in words. */
  protects: string;
  direction: Pointing;
  /** Power plus gain, before the feeder and the radome. */
  mostEirpDbm: number;
  /** By how much the source is over what that victim or trigger can take. */
  excessDb: number;
}

/** A victim, by its number, with the I/N that the source may add under each of its criteria. */
export interface Room {
  victim: number;
  roomsDb: number[];
}

export interface Judgement {
  /** Only those that the source now breaches. */
  ceilings: Ceiling[];
  /** For each channel, the greatest excess; −Infinity where there is none. */
  channelExcessesDb: number[];
}

export interface Judging {
  plan: Plan;
  source: number;
  channelsGHz: number[];
}

const MOST_STEPS = 30;
const SOLVED_DB = 0.005;

function withTerminal(end: End, terminal: Terminal): End {
  return new End(end, terminal, { axes: end.axes, worst: () => end.beam });
}

/** The source with one gain all round. */
function withGain(end: End, gainDbi: number): End {
  const { terminal } = end;
  const beam = { gainDbi: () => gainDbi, eirpDbm: () => gainDbi + (terminal.tx?.powerDbm ?? 0) };
  return new End(end, { ...terminal, steering: { ...terminal.steering, pointing: undefined } }, { worst: () => beam });
}

export const judge: Task<Judging, Room[], Judgement[]> = {
  name: 'limits/judge',
  prepare({ plan, source, channelsGHz }, terrain) {
    const scene = new Scene(plan, terrain);
    const from = scene.endOf(scene.parties[source]);
    const { tx } = from.terminal;
    if (!tx) throw new Error('The source of limits must transmit.');
    const retuned = channelsGHz.map((frequencyGHz) =>
      withTerminal(from, { ...from.terminal, tx: { ...tx, frequencyGHz } }),
    );
    const rejections = cached<number[]>(2000);

    const pathOf = (sender: End, to: End, { timePercent }: Criterion): Coupling =>
      sender.airborne || to.airborne
        ? scene.paths.plain(sender, to, timePercent)
        : scene.paths.fast(sender, to, [timePercent])[0];
    /** The path, if its coupling is over a level. */
    const pathOver = (sender: End, to: End, criterion: Criterion, mostDb: number): Coupling | undefined => {
      if (to.remote || scene.bounds.mostCouplingDb(sender, to, [criterion.timePercent])[0] <= mostDb) return undefined;
      const path = pathOf(sender, to, criterion);
      return couplingDb(path) > mostDb ? path : undefined;
    };
    /** Troposcatter loses less at a lower gain, so the gain must fall by more than the excess. */
    const mostGainDbi = (to: End, criterion: Criterion, mostDb: number, path: Coupling): number => {
      let gainDbi = path.txGainDbi;
      for (let step = 0, overDb = couplingDb(path) - mostDb; step < MOST_STEPS && overDb > SOLVED_DB; step++) {
        gainDbi -= overDb;
        overDb = couplingDb(pathOf(withGain(from, gainDbi), to, criterion)) - mostDb;
      }
      return gainDbi;
    };

    return (rooms) =>
      rooms.map(({ victim, roomsDb }) => {
        const party = scene.parties[victim];
        const to = scene.endOf(party);
        const { rx } = party.terminal;
        const judgement: Judgement = { ceilings: [], channelExcessesDb: channelsGHz.map(() => -Infinity) };
        if (!rx) return judgement;
        const cases = casesOf('transmit', from.terminal, party.terminal, plan);
        for (const [c, criterion] of chosenCriteria(rx.criteria, plan).entries()) {
          const mostDb = roomsDb[c] - cases[c].offsetDb;
          const path = pathOver(from, to, criterion, mostDb);
          if (path) {
            judgement.ceilings.push({
              protects: party.entry.name ?? party.id,
              direction: path.txDirection,
              mostEirpDbm: tx.powerDbm + mostGainDbi(to, criterion, mostDb, path),
              excessDb: couplingDb(path) - mostDb,
            });
          }
          const key = JSON.stringify([rx.frequencyGHz, rx.mask, criterion.reference]);
          const rejectionsDb = rejections(key, () =>
            channelsGHz.map((frequencyGHz) => fdrDb({ ...tx, frequencyGHz }, rx, criterion)),
          );
          for (const [k, sender] of retuned.entries()) {
            const mostThereDb = mostDb + rejectionsDb[k] - cases[c].fdrDb;
            const there = pathOver(sender, to, criterion, mostThereDb);
            if (there)
              judgement.channelExcessesDb[k] = Math.max(
                judgement.channelExcessesDb[k],
                couplingDb(there) - mostThereDb,
              );
          }
        }
        return judgement;
      });
  },
};
