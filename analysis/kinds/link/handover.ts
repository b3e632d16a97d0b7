/** Another chain is no better until its margin is this much greater. */
const HYSTERESIS_DB = 6;
/** What keeping a worse chain costs each second, at most. A chain with more relays always costs this. */
const GREATEST_LOSS_DB = 10;
/** What a handover costs: it must win back the greatest loss for a minute, or a smaller one for longer. */
const HANDOVER_DB_S = 60 * GREATEST_LOSS_DB;
/** Settles ties in favour of the greater margin. */
const TIE_DB_S = 1e-6;

/**
 * The chain in use at each moment, or −1 where none closes. A chain that closes is never passed over for one that does
 * not. Among those, this is the sequence of least cost over the whole flight (Viterbi), so it cannot flap.
 */
export function chooseChains(
  timesS: number[],
  legs: number[],
  marginDb: (chain: number, moment: number) => number,
): number[] {
  let costs = new Float64Array(legs.length);
  const steps: { moment: number; cheapest: number; switched: Uint8Array }[] = [];
  for (let moment = 0; moment < timesS.length; moment++) {
    const marginsDb = legs.map((_, chain) => marginDb(chain, moment));
    const fewestLegs = Math.min(...legs.filter((_, chain) => marginsDb[chain] >= 0));
    if (fewestLegs === Infinity) continue;
    const bestDb = Math.max(...marginsDb.filter((_, chain) => legs[chain] === fewestLegs));
    const durationS = timesS[moment] - timesS[Math.max(moment - 1, 0)];
    const cheapest = indexOfLeast(costs);
    const switchedCost = costs[cheapest] + HANDOVER_DB_S;
    const switched = Uint8Array.from(costs, (cost) => Number(cost > switchedCost));
    costs = costs.map((cost, chain) => {
      if (!(marginsDb[chain] >= 0)) return Infinity;
      const behindDb = legs[chain] > fewestLegs ? 1000 - Math.min(marginsDb[chain], 900) : bestDb - marginsDb[chain];
      const lossDb = Math.min(Math.max(behindDb - HYSTERESIS_DB, 0), GREATEST_LOSS_DB);
      return Math.min(cost, switchedCost) + lossDb * durationS + behindDb * TIE_DB_S;
    });
    steps.push({ moment, cheapest, switched });
  }

  const chosen = timesS.map(() => -1);
  let chain = indexOfLeast(costs);
  for (const { moment, cheapest, switched } of steps.reverse()) {
    chosen[moment] = chain;
    if (switched[chain]) chain = cheapest;
  }
  return chosen;
}

function indexOfLeast(values: Float64Array): number {
  return values.indexOf(Math.min(...values));
}
