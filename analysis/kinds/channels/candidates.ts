/** The widths and centres that are tried for each link, and what each costs. */
import { InputError } from '../../../common/errors.ts';
import { maxOf, minOf, round } from '../../../common/numbers.ts';
import { quantity, say } from '../../../messages/values.ts';
import type { BandGHz } from '../../../radio/catalogue/bands.ts';
import type { Context } from '../../context.ts';
import { type ServiceLink, servedLink } from '../../scene/links.ts';
import { analysisPath, named, type Platform } from '../../scene/platform.ts';
import type { Tuned } from '../../scene/tuning.ts';
import { type ChannelsRequest, endsOf, servedLinksTo, WAYS, type Way } from './mission.ts';
import type { Channel, Option } from './problem.ts';
import type { Held } from './release.ts';

const HALVINGS = { usual: 5, most: 10 };
const CENTRES = { usual: 64, most: 500 };
const STEPS_MHZ = [1, 2, 5, 10, 20, 25, 50, 100, 200, 500, 1000];
/** Costs are whole numbers, in which any loss of width outweighs all preferences, and a preference all moves. */
const WEIGHTS = { perHundredthDb: 1e10, unpreferred: 1e8, perMHz: 10 };

export interface Width {
  /** What the aircraft is to state. Undefined for the present width, which may differ between the directions. */
  statedMHz?: number;
  /** Of the wider direction. */
  widthMHz: number;
  tried: boolean;
  /** For each of the aircraft's servers. */
  terminals: Tuned[];
}

export interface PlannedLink {
  aircraft: Platform;
  served: ServiceLink[];
  /** Widest first. */
  widths: Width[];
}

export interface Candidate extends Option {
  centreGHz: number;
  bandwidthMHz: number;
}

export interface PlannedChannel extends Channel {
  way: Way;
  options: Candidate[];
  /** The option that it is on now. */
  present: number;
  /** What all its ends can tune to. */
  tuningGHz: BandGHz;
  stepMHz: number;
}

function halvingsMHz(presentMHz: number, { minBandwidthMHz }: ChannelsRequest): number[] {
  const count = minBandwidthMHz === undefined ? HALVINGS.usual : HALVINGS.most;
  const halves = Array.from({ length: count }, (_, i) => presentMHz / 2 ** (i + 1));
  const roundedMHz = halves.map((mhz) => (mhz >= 10 ? Math.floor(mhz) : Math.max(round(mhz, 3), 0.001)));
  // The least width is itself worth a try, where the halvings pass over it.
  return [presentMHz, ...roundedMHz, Math.min(minBandwidthMHz ?? presentMHz, presentMHz)];
}

export function plannedLink(request: ChannelsRequest, aircraft: Platform, held: Held, context: Context): PlannedLink {
  const { scene, study } = context;
  const served = servedLinksTo(scene, aircraft);
  const nowMHz = WAYS.flatMap((way) => endsOf(served[0].terminals, way)?.tx.bandwidthMHz ?? []);
  const presentMHz = Math.max(...nowMHz);
  const listedMHz = held.width ? [presentMHz] : (request.bandwidthsMHz ?? halvingsMHz(presentMHz, request));
  const triedMHz = listedMHz.filter((mhz) => mhz >= (request.minBandwidthMHz ?? 0));
  if (triedMHz.length === 0) {
    const values = { aircraft: named(aircraft), widest: quantity(Math.max(...listedMHz), 'MHz') };
    throw new InputError(say('channels.no-width', values), analysisPath(study, request, 'minBandwidthMHz'));
  }
  const widths = [...new Set([presentMHz, ...triedMHz])].map((widthMHz): Width => {
    const tried = triedMHz.includes(widthMHz);
    if (widthMHz === presentMHz) return { widthMHz, tried, terminals: served.map(({ terminals }) => terminals) };
    const narrowed = { ...aircraft, entry: { ...aircraft.entry, bandwidthMHz: widthMHz } } as Platform;
    const terminals = served.map(({ server }) => servedLink(study, server, narrowed, aircraft.path).terminals);
    return { statedMHz: widthMHz, widthMHz, tried, terminals };
  });
  return { aircraft, served, widths: widths.sort((a, b) => b.widthMHz - a.widthMHz) };
}

/** The multiples of a step within a tuning range. */
function rasterOf(request: ChannelsRequest, tuningGHz: BandGHz, { study }: Context): [number, number[]] {
  const [lowMHz, highMHz] = tuningGHz.map((ghz) => round(1000 * ghz, 6));
  const rangeMHz = highMHz - lowMHz;
  const { stepMHz = STEPS_MHZ.find((step) => rangeMHz / step <= CENTRES.usual) ?? rangeMHz } = request;
  if (rangeMHz / stepMHz > CENTRES.most) {
    const values = { most: CENTRES.most, finest: quantity(round(rangeMHz / CENTRES.most, 3), 'MHz') };
    throw new InputError(say('channels.step-too-fine', values), analysisPath(study, request, 'stepMHz'));
  }
  const [first, last] = [Math.ceil(round(lowMHz / stepMHz, 6)), Math.floor(round(highMHz / stepMHz, 6))];
  return [stepMHz, Array.from({ length: last - first + 1 }, (_, i) => round(((first + i) * stepMHz) / 1000, 9))];
}

export function sharedTuningGHz(terminals: Tuned[], way: Way): BandGHz {
  const ends = terminals.flatMap((tuned) => Object.values(endsOf(tuned, way) ?? {}));
  return [maxOf(ends, (end) => end.tuningGHz[0]), minOf(ends, (end) => end.tuningGHz[1])];
}

export function edgesGHz({ centreGHz, bandwidthMHz }: Pick<Candidate, 'centreGHz' | 'bandwidthMHz'>): BandGHz {
  return [round(centreGHz - bandwidthMHz / 2000, 9), round(centreGHz + bandwidthMHz / 2000, 9)];
}

export function plannedChannels(
  request: ChannelsRequest,
  { served, widths }: PlannedLink,
  held: Held,
  context: Context,
): Omit<PlannedChannel, 'link'>[] {
  const preferred = (request.preferential ?? []).filter((one) => one.administration === context.study.administration);
  return WAYS.flatMap((way) => {
    const now = endsOf(served[0].terminals, way);
    if (!now) return [];
    const tuningGHz = sharedTuningGHz(widths[0].terminals, way);
    const presentGHz = now.tx.frequencyGHz;
    const [stepMHz, rasterGHz] = rasterOf(request, tuningGHz, context);
    const centresGHz = [...new Set([presentGHz, ...(held[way] ? [] : rasterGHz)])].sort((a, b) => a - b);
    const options = widths.flatMap(({ widthMHz, tried, terminals }, width) =>
      (tried ? centresGHz : [presentGHz]).map((centreGHz) => {
        const { bandwidthMHz } = (endsOf(terminals[0], way) ?? now).tx;
        const [lowGHz, highGHz] = edgesGHz({ centreGHz, bandwidthMHz });
        const isPreferred = preferred.some(({ fromGHz, toGHz }) => lowGHz >= fromGHz && highGHz <= toGHz);
        const cost =
          WEIGHTS.perHundredthDb * Math.round(1000 * Math.log10(widths[0].widthMHz / widthMHz)) +
          WEIGHTS.unpreferred * Number(!isPreferred) +
          Math.ceil(round(WEIGHTS.perMHz * 1000 * Math.abs(centreGHz - presentGHz), 6));
        return { width, centreGHz, bandwidthMHz, cost: tried ? cost : Infinity };
      }),
    );
    const present = options.findIndex(
      (one) => widths[one.width].statedMHz === undefined && one.centreGHz === presentGHz,
    );
    return [{ way, options, present, tuningGHz, stepMHz }];
  });
}
