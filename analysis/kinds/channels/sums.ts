/** The sum at each receiver, for any choice of channels. Each pair counts at its worst coupling. */
import { ratioOf } from '../../../common/decibels.ts';
import type { Criterion, Receiver, Terminal, Transmitter } from '../../../radio/types.ts';
import { ALREADY_FAILING_DB } from '../../coupling/assess.ts';
import { type CriterionRequest, criteriaOf, termsOf, thresholdDb } from '../../coupling/budget.ts';
import type { Platform } from '../../scene/platform.ts';
import type { Radio } from '../../scene/radio.ts';
import type { PlannedChannel, PlannedLink } from './candidates.ts';
import type { Sum } from './problem.ts';
import { Rejections } from './rejections.ts';

/** Its loads are shares of the receiver's criterion. */
export interface ReceiverSum extends Sum {
  kind: 'interference';
  victim: Platform;
  /** Radios that the plan does not move, on the mission's own platforms, leave nothing of its criterion. */
  usedUp?: boolean;
}

/** A receiver, and what reaches it. */
export interface Reception {
  receiver: Radio;
  couplings: { transmitter: Radio; couplingsDb: number[] }[];
  /** Off the plan's channels: its criteria, less what the transmitters outside `couplings` take. */
  allowed?: Criterion[];
}

/** A transmitter or a receiver that is on one of the plan's channels, with its terminal at each width. */
export interface Tunable {
  channel: number;
  terminals: Terminal[];
}

export function tunableOf(
  radio: Radio,
  side: 'tx' | 'rx',
  links: PlannedLink[],
  channels: PlannedChannel[],
): Tunable | undefined {
  for (const [link, { aircraft, served, widths }] of links.entries()) {
    const server = served.findIndex((one) => radio.links.includes(one));
    if (server < 0) continue;
    const end = radio.platform === aircraft ? 'aircraft' : 'server';
    const way = (end === 'server') === (side === 'tx') ? 'uplink' : 'downlink';
    const channel = channels.findIndex((one) => one.link === link && one.way === way);
    if (channel >= 0) return { channel, terminals: widths.map(({ terminals }) => terminals[server][end]) };
  }
  return undefined;
}

/** A transmitter on each option of its channel. */
interface Emitter {
  channel?: number;
  emissions: number[];
  /** Its path is found on the present centre, and free space loses more on a higher one. */
  spreads: number[];
}

export function sumsOf(
  receptions: Reception[],
  links: PlannedLink[],
  channels: PlannedChannel[],
  request: CriterionRequest,
): ReceiverSum[] {
  const rejections = new Rejections();
  /** The widths and centres that a radio may be on. */
  const settingsOf = (radio: Radio, side: 'tx' | 'rx'): Partial<Tunable> & { options: [Terminal, number][] } => {
    const tunable = tunableOf(radio, side, links, channels);
    if (!tunable) return { options: [[radio.terminal, radio.terminal[side]?.frequencyGHz ?? 0]] };
    const { channel, terminals } = tunable;
    return { channel, options: channels[channel].options.map(({ width, centreGHz }) => [terminals[width], centreGHz]) };
  };
  const emitters = new Map<Radio, Emitter>();
  for (const { transmitter } of receptions.flatMap(({ couplings }) => couplings)) {
    if (emitters.has(transmitter)) continue;
    const { channel, options } = settingsOf(transmitter, 'tx');
    emitters.set(transmitter, {
      channel,
      emissions: options.map(([{ tx }, frequencyGHz]) => rejections.emission({ ...(tx as Transmitter), frequencyGHz })),
      spreads: options.map(([, centreGHz]) => ((transmitter.terminal.tx as Transmitter).frequencyGHz / centreGHz) ** 2),
    });
  }

  return receptions.flatMap(({ receiver, couplings, allowed }) => {
    const { channel, options } = settingsOf(receiver, 'rx');
    const terminals = [...new Set(options.map(([terminal]) => terminal))];
    const widthAt = options.map(([terminal]) => terminals.indexOf(terminal));
    return criteriaOf(receiver.terminal, request).map((stated, c): ReceiverSum => {
      const criteria = terminals.map((terminal) => criteriaOf(terminal, request)[c]);
      const tunings = options.map(([{ rx }, frequencyGHz], own) =>
        rejections.tuning({ ...(rx as Receiver), frequencyGHz }, criteria[widthAt[own]]),
      );
      const paths = couplings.map(({ transmitter, couplingsDb }) => {
        const { channel, emissions, spreads } = emitters.get(transmitter) as Emitter;
        const unrejected = terminals.map((terminal, width) =>
          ratioOf(couplingsDb[c] - thresholdDb(termsOf(transmitter.terminal, terminal, criteria[width], 0))),
        );
        return { channel, emissions, spreads, unrejected };
      });
      const loadFrom = (some: typeof paths, own: number, option: number): number => {
        let load = 0;
        for (const { unrejected, spreads, emissions } of some)
          load += unrejected[widthAt[own]] * spreads[option] * rejections.passed(emissions[option], tunings[own]);
        return load;
      };
      const [unmoved, ...byChannel] = [undefined, ...channels.keys()].map((from) =>
        paths.filter((path) => path.channel === from),
      );
      const fixed = options.map((_, own) => loadFrom(unmoved, own, 0));
      const share: Sum['share'] = (own, from, option) => loadFrom(byChannel[from], own, option);
      const common = { kind: 'interference', victim: receiver.platform, share } as const;
      if (!allowed) return { ...common, channel, limit: 1, fixed: (own) => fixed[own] };
      const left = ratioOf(allowed[c].inrDb - stated.inrDb) - fixed[0];
      return { ...common, limit: left > 0 ? left : ratioOf(-ALREADY_FAILING_DB), fixed: () => 0, usedUp: left <= 0 };
    });
  });
}
