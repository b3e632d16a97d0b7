/** Why a link's channels are where they are: what stands in the way of each better choice, with the other links kept. */
import { greatestBy, leastBy, maxOf } from '../../../common/numbers.ts';
import { db, ghz, say, sentences, type Value } from '../../../messages/values.ts';
import type { ExplanationData } from '../../../study/results/explanation.ts';
import type { Fact } from '../../../study/results/result.ts';
import type { Model } from './model.ts';
import { breaks, excessDb, isSum, type Plan } from './problem.ts';
import type { Solution } from './solve.ts';
import { channelWords, demandWords, type Move, mhz, movesOf } from './words.ts';

interface Obstacles {
  /** Of the sum that is exceeded most. Infinity where the option is barred, and −Infinity where nothing is in the way. */
  excessDb: number;
  words: Value;
}

/** What one channel would break on another option. A sum that fails without it is not its doing. */
function obstaclesTo(model: Model, plan: Plan, channel: number, option: number): Obstacles {
  const tried = plan.with(channel, option);
  const broken = model.constraints.filter((demand) => {
    if (!breaks(demand, tried)) return false;
    if (demand.channel === channel) return true;
    const own = demand.channel === undefined ? 0 : tried[demand.channel];
    return isSum(demand) && (!breaks(demand, plan) || demand.share(own, channel, option) > demand.limit);
  });
  if (broken.length === 0) return { excessDb: -Infinity, words: say('channels.nothing-in-the-way') };
  const [bars, sums] = [broken.filter((demand) => !isSum(demand)), broken.filter(isSum)];
  const worstDb = maxOf(sums, (sum) => excessDb(sum, tried));
  const worst = sums.length > 0 ? [greatestBy(sums, (sum) => excessDb(sum, tried))] : [];
  return {
    excessDb: bars.length > 0 ? Infinity : worstDb,
    words: sentences(
      ...[...bars, ...worst].map((demand) => demandWords(model, demand)),
      sums.length > 0 ? say('channels.misses-by', { miss: db(worstDb, 1) }) : '',
    ),
  };
}

function plannedFacts(model: Model, plan: Plan, { channel, from, to }: Move): Fact<Value>[] {
  const { options } = model.channels[channel];
  const facts: Fact<Value>[] = [{ label: say('channels.proposed'), value: channelWords(to) }];
  if (to.centreGHz !== from.centreGHz) {
    const unmoved = options.findIndex(({ width, centreGHz }) => width === to.width && centreGHz === from.centreGHz);
    const label = say('channels.if-on', { channel: channelWords(options[unmoved]) });
    facts.push({ label, value: obstaclesTo(model, plan, channel, unmoved).words });
  }
  const open = [...options.keys()].filter((i) => options[i].width < to.width && options[i].cost < Infinity);
  const nextWidth = maxOf(open, (i) => options[i].width);
  const wider = open
    .filter((i) => options[i].width === nextWidth)
    .sort((a, b) => options[a].cost - options[b].cost)
    .map((i) => ({ ...options[i], ...obstaclesTo(model, plan, channel, i) }));
  if (wider.length === 0) return facts;
  const { bandwidthMHz, centreGHz, words } = leastBy(wider, (one) => one.excessDb);
  const label = say('channels.if-wider', { width: mhz(bandwidthMHz), centre: ghz(centreGHz) });
  return [...facts, { label, value: words }];
}

export function reasonsFor(solution: Solution, link: number): ExplanationData['sections'] {
  const { model, present } = solution;
  const plan = solution.outcome === 'plan' ? solution.plan : present;
  return movesOf(model, plan, link).map((move) => {
    const { channel, way, from } = move;
    const isFaulted = solution.outcome !== 'clear';
    const faults = {
      label: say('channels.as-it-stands'),
      value: obstaclesTo(model, present, channel, present[channel]).words,
    };
    return {
      title: say('channels.way', { way }),
      facts: [
        { label: say('channels.now'), value: channelWords(from) },
        ...(isFaulted ? [faults] : []),
        ...(solution.outcome === 'plan' ? plannedFacts(model, plan, move) : []),
      ],
    };
  });
}
