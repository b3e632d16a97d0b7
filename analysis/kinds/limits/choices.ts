import type { Phrase, Value } from '../../../messages/values.ts';
import { dbm, degrees, ghz, range, say } from '../../../messages/values.ts';
import type { Sector, SectorLimit } from '../../../radio/types.ts';
import type { LimitChoice } from '../../../study/results/limits.ts';
import type { Station } from '../../../study/schema/study.ts';
import type { Channel, Demands } from './demands.ts';
import { joined, type Needs } from './sectors.ts';

export type Choice = Pick<LimitChoice<Phrase>, 'title' | 'conditions' | 'change'>;

function whileIn({ fromDeg, toDeg }: Sector): Phrase {
  return toDeg - fromDeg === 360
    ? say('limits.every-azimuth')
    : say('limits.in-sector', { from: degrees(fromDeg), to: degrees(toDeg) });
}

function powerAtMost(powerDbm = 0): Phrase {
  return say('limits.power-at-most', { power: dbm(powerDbm) });
}

/** The station's own limits stay, since the new ones were found with them in force. */
function added({ terminal }: Demands, limits: SectorLimit[]): Station['limits'] {
  return [...terminal.steering.limits, ...limits].map((limit) => ({ ...limit }));
}

function byPower(demands: Demands, { sectors, fixed }: Needs): Choice {
  const limits = joined(sectors, 'maxPowerDbm');
  if (fixed) {
    const powerDbm = sectors[0].maxPowerDbm;
    return { title: say('limits.lower-power'), conditions: [powerAtMost(powerDbm)], change: { powerDbm } };
  }
  return {
    title: say('limits.power-by-azimuth'),
    conditions: limits.map((limit) =>
      say('limits.power-in-sector', { sector: whileIn(limit), power: dbm(limit.maxPowerDbm ?? 0) }),
    ),
    change: { limits: added(demands, limits) },
  };
}

function byElevation(demands: Demands, { sectors, powerWithElevationsDbm: powerDbm }: Needs): Choice[] {
  const limits = joined(sectors, 'minElevationDeg');
  if (limits.length === 0) return [];
  const lowered = powerDbm < demands.tx.powerDbm;
  const conditions = [
    ...(lowered ? [powerAtMost(powerDbm)] : []),
    ...limits.map((limit) =>
      say('limits.elevation-in-sector', { sector: whileIn(limit), elevation: degrees(limit.minElevationDeg ?? 0) }),
    ),
  ];
  const title = lowered ? say('limits.lower-and-raise') : say('limits.raise-beam');
  return [{ title, conditions, change: { limits: added(demands, limits), ...(lowered && { powerDbm }) } }];
}

export const isClear = ({ excessDb }: Channel): boolean => excessDb <= 0;

/** The runs of clear channels, such as "22.9–22.96, 23.3". There must be one. */
export function clearRanges(channels: Channel[]): Value {
  return channels
    .flatMap((channel, i): Value[] => {
      if (!isClear(channel) || (i > 0 && isClear(channels[i - 1]))) return [];
      const end = channels.findIndex((later, k) => k > i && !isClear(later));
      const last = channels[(end < 0 ? channels.length : end) - 1];
      return [last === channel ? channel.frequencyGHz : range(channel.frequencyGHz, last.frequencyGHz, '')];
    })
    .reduce((first, next) => say('limits.next-range', { first, next }));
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
      title: say('limits.move-to', { frequency: ghz(frequencyGHz) }),
      conditions: [say('limits.centre-is', { frequency: ghz(frequencyGHz) })],
      change: { txFrequencyGHz: frequencyGHz },
    }));
}

/** Each is enough by itself. */
export function choicesOf(demands: Demands, needs: Needs): Choice[] {
  if (demands.ceilings.length === 0) return [];
  return [byPower(demands, needs), ...byElevation(demands, needs), ...byChannel(demands)];
}
