import type { Sector, SectorLimit } from '../../../radio/types.ts';
import type { LimitsDetails } from '../../../study/results/limits.ts';
import type { Station } from '../../../study/schema/study.ts';
import type { Channel, Demands } from './demands.ts';
import { joined, type Needs } from './sectors.ts';

export type Choice = Omit<LimitsDetails['choices'][number], 'coverageLostShare'>;

function whileIn({ fromDeg, toDeg }: Sector): string {
  return toDeg - fromDeg === 360 ? 'On every azimuth' : `With the beam between ${fromDeg}° and ${toDeg}°`;
}

/** The station's own limits stay, since the new ones were found with them in force. */
function added({ terminal }: Demands, limits: SectorLimit[]): Station['limits'] {
  return [...terminal.steering.limits, ...limits].map((limit) => ({ ...limit }));
}

function byPower(demands: Demands, { sectors, fixed }: Needs): Choice {
  const limits = joined(sectors, 'maxPowerDbm');
  if (fixed) {
    const powerDbm = sectors[0].maxPowerDbm;
    return { title: 'Lower the power', conditions: [`The power is at most ${powerDbm} dBm.`], change: { powerDbm } };
  }
  return {
    title: 'Limit the power by azimuth',
    conditions: limits.map((limit) => `${whileIn(limit)}, the power is at most ${limit.maxPowerDbm} dBm.`),
    change: { limits: added(demands, limits) },
  };
}

function byElevation(demands: Demands, { sectors, powerWithElevationsDbm: powerDbm }: Needs): Choice[] {
  const limits = joined(sectors, 'minElevationDeg');
  if (limits.length === 0) return [];
  const lowered = powerDbm < demands.tx.powerDbm;
  const conditions = [
    ...(lowered ? [`The power is at most ${powerDbm} dBm.`] : []),
    ...limits.map((limit) => `${whileIn(limit)}, its elevation is at least ${limit.minElevationDeg}°.`),
  ];
  const title = lowered ? 'Lower the power, and raise the beam by azimuth' : 'Raise the beam by azimuth';
  return [{ title, conditions, change: { limits: added(demands, limits), ...(lowered && { powerDbm }) } }];
}

export const isClear = ({ excessDb }: Channel): boolean => excessDb <= 0;

/** The runs of clear channels, such as "22.9–22.96, 23.3". */
export function clearRanges(channels: Channel[]): string {
  return channels
    .flatMap((channel, i) => {
      if (!isClear(channel) || (i > 0 && isClear(channels[i - 1]))) return [];
      const end = channels.findIndex((later, k) => k > i && !isClear(later));
      const last = channels[(end < 0 ? channels.length : end) - 1];
      return [last === channel ? `${channel.frequencyGHz}` : `${channel.frequencyGHz}–${last.frequencyGHz}`];
    })
    .join(', ');
}

/** The clear channels to which the source can move by itself, the nearest first. */
export function channelsByNearness({ channels, tx, holdingChannel }: Demands): Channel[] {
  if (holdingChannel.length > 0) return [];
  const awayGHz = ({ frequencyGHz }: Channel): number => Math.abs(frequencyGHz - tx.frequencyGHz);
  return channels.filter(isClear).sort((a, b) => awayGHz(a) - awayGHz(b));
}

function byChannel(demands: Demands): Choice[] {
  return channelsByNearness(demands)
    .slice(0, 1)
    .map(({ frequencyGHz }) => ({
      title: `Move to ${frequencyGHz} GHz`,
      conditions: [`The transmitter's centre frequency is ${frequencyGHz} GHz.`],
      change: { txFrequencyGHz: frequencyGHz },
    }));
}

/** Each is enough by itself. */
export function choicesOf(demands: Demands, needs: Needs): Choice[] {
  if (demands.ceilings.length === 0) return [];
  return [byPower(demands, needs), ...byElevation(demands, needs), ...byChannel(demands)];
}
