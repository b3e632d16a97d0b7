import { entry, plain } from '../../../messages/values.ts';
import type { Context } from '../../context.ts';
import { changed } from './check.ts';
import { channelsByNearness } from './choices.ts';
import type { Demands } from './demands.ts';
import type { LimitsRequest } from './request.ts';

/** An aircraft that fails already may lose this much more on another channel. */
const SAME_DB = 0.1;

/**
 * The aircraft that a source serves follow it to a new channel, and may meet an interferer there. This rules out the
 * clear channels on which one would fail, from the nearest until one is found that harms none.
 */
export async function ruleOutChannels(request: LimitsRequest, demands: Demands, context: Context): Promise<void> {
  const { scene, study } = context;
  const victims = demands.served.filter((one) => scene.terminalOf(one).rx).map(({ id }) => id);
  const channels = channelsByNearness(demands);
  if (victims.length === 0 || demands.ceilings.length === 0 || channels.length === 0) return;
  const { id, criterionDb, timePercent } = request;
  const assessed = async (txFrequencyGHz?: number): Promise<{ id: string; marginDb: number }[]> => {
    const moved = txFrequencyGHz === undefined ? study : changed(demands, { txFrequencyGHz }, study);
    const sum = { id, kind: 'assessment', victims, criterionDb, timePercent } as const;
    const { tables } = await context.analyse(sum, { study: moved });
    return (tables?.[0].rows ?? []).map((row) => ({
      id: String(row.id),
      marginDb: Number(row.marginDb ?? Infinity),
    }));
  };
  const beforeDb = new Map((await assessed()).map((victim) => [victim.id, victim.marginDb]));
  for (const channel of channels) {
    const harmed = (await assessed(channel.frequencyGHz)).find((victim) => {
      const wasDb = beforeDb.get(victim.id) ?? Infinity;
      return victim.marginDb < (wasDb < 0 ? wasDb - SAME_DB : 0);
    });
    channel.suitsAircraft = !harmed;
    if (!harmed) return;
    Object.assign(channel, { excessDb: -harmed.marginDb, protects: plain(entry(harmed.id)) });
  }
}
