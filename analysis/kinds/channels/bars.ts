/** The parts of the spectrum that a channel must keep to, or keep out of. */
import { cached } from '../../../common/cached.ts';
import { country, type Phrase, range, say } from '../../../messages/values.ts';
import { type BandGHz, bandFit, inBand, PROTECTED_BANDS } from '../../../radio/catalogue/bands.ts';
import type { ServiceLink } from '../../scene/links.ts';
import type { Platform } from '../../scene/platform.ts';
import { type Candidate, edgesGHz, type PlannedChannel, sharedTuningGHz, type Width } from './candidates.ts';
import { type ChannelsRequest, endsOf, WAYS, type Way } from './mission.ts';
import type { Bar } from './problem.ts';

export interface BandBar extends Bar {
  kind: 'tuning' | 'band-edge' | 'protected-band' | 'preferential';
  /** What the channel must do. */
  demand: Phrase;
}

const MOST_EMISSIONS = 20_000;

function overlaps(option: Candidate, [fromGHz, toGHz]: BandGHz): boolean {
  const [lowGHz, highGHz] = edgesGHz(option);
  return highGHz > fromGHz && lowGHz < toGHz;
}

type Barrable = Pick<PlannedChannel, 'link' | 'way' | 'options' | 'tuningGHz'>;

export function barsOn(
  channels: Barrable[],
  links: { widths: Pick<Width, 'terminals'>[] }[],
  { preferential = [] }: ChannelsRequest,
  home: string | undefined,
): BandBar[] {
  const fits = cached<boolean>(MOST_EMISSIONS);
  return channels.flatMap(({ link, way, options, tuningGHz }, channel) => {
    const bar = (kind: BandBar['kind'], demand: Phrase, isBarred: (option: Candidate) => boolean): BandBar[] => {
      const barred = options.map(isBarred);
      return barred.includes(true) ? [{ kind, demand, channel, barred }] : [];
    };
    const spills = ({ width, centreGHz }: Candidate): boolean =>
      links[link].widths[width].terminals.some((terminals) => {
        const tx = endsOf(terminals, way)?.tx;
        if (!tx || !terminals[way === 'uplink' ? 'server' : 'aircraft'].aeronautical) return false;
        return !fits(JSON.stringify([tx.mask, centreGHz]), () => bandFit({ ...tx, frequencyGHz: centreGHz }).fits);
      });
    const tuning = say('channels.within-tuning', { band: range(...tuningGHz, 'GHz') });
    return [
      ...bar('tuning', tuning, ({ centreGHz }) => !inBand(tuningGHz, centreGHz)),
      ...bar('band-edge', say('channels.within-band'), spills),
      ...PROTECTED_BANDS.flatMap(({ bandGHz, use }) =>
        bar('protected-band', say('channels.clear-of-protected', { band: range(...bandGHz, 'GHz'), use }), (option) =>
          overlaps(option, bandGHz),
        ),
      ),
      ...preferential
        .filter(({ administration }) => administration !== home)
        .flatMap(({ administration, fromGHz, toGHz }) => {
          const values = { band: range(fromGHz, toGHz, 'GHz'), country: country(administration) };
          return bar('preferential', say('channels.clear-of-preferential', values), (option) =>
            overlaps(option, [fromGHz, toGHz]),
          );
        }),
    ];
  });
}

/** A demand that a link breaks as the study has it. */
export interface Breach {
  aircraft: Platform;
  way: Way;
  demand: Phrase;
}

export function breachesOf({ client, terminals }: ServiceLink, request: ChannelsRequest, home?: string): Breach[] {
  return WAYS.flatMap((way) => {
    const ends = endsOf(terminals, way);
    if (!ends) return [];
    const options = [{ width: 0, cost: 0, centreGHz: ends.tx.frequencyGHz, bandwidthMHz: ends.tx.bandwidthMHz }];
    const channel = { link: 0, way, options, tuningGHz: sharedTuningGHz([terminals], way) };
    const bars = barsOn([channel], [{ widths: [{ terminals: [terminals] }] }], request, home);
    return bars.map(({ demand }) => ({ aircraft: client, way, demand }));
  });
}
