import type { Context, Ground } from '../context.ts';
import { isAeronautical, type Party } from '../kinds/assessment/parties.ts';
import type { Plan } from './plan.ts';
import { flightTimes, type Moment, type Tally, tally } from './tasks.ts';

export interface Assessed {
  party: Party;
  /** A track's is that of its worst moment. */
  worst: Tally;
  flight?: {
    worstTimeS: number;
    timesS: number[];
    tallies: Tally[];
    /** Of the flight's time. */
    shareOver: number;
  };
}

/** About how many pairs one item of work holds. */
const PAIRS_AN_ITEM = 2000;
const MOMENTS_AN_ITEM = 200;
/** The tables of P.528 find the worst few moments of a flight, and its plain form chooses among them. */
const SETTLED_MOMENTS = 6;

export function marginDb({ sums, binding }: Tally): number {
  return sums[binding].criterionDb - sums[binding].inrDb;
}

/** The share of the time for which the margin is negative, taking it to run straight between the moments. */
function shareOver(timesS: number[], marginsDb: number[]): number {
  const durationS = timesS[timesS.length - 1] - timesS[0];
  if (durationS === 0) return marginsDb[0] < 0 ? 1 : 0;
  let overS = 0;
  for (let i = 1; i < timesS.length; i++) {
    const lowDb = Math.min(marginsDb[i - 1], marginsDb[i]);
    const highDb = Math.max(marginsDb[i - 1], marginsDb[i]);
    // Where an interferer starts or stops between two moments, the whole step counts.
    const share = highDb < 0 || highDb === Infinity ? 1 : lowDb / (lowDb - highDb);
    if (lowDb < 0) overS += share * (timesS[i] - timesS[i - 1]);
  }
  return overS / durationS;
}

/** Sums the interference into each victim, on the workers. */
export async function assess(
  plan: Plan,
  parties: Party[],
  victims: Party[],
  ground: Ground,
  context: Context,
): Promise<Assessed[]> {
  const aeronautical = plan.interferers.filter((index) => isAeronautical(parties[index]));
  const flights = aeronautical.filter((index) => parties[index].kind === 'track').length;
  const pairsOf = ({ victim }: Moment): number =>
    100 * flights +
    (plan.aeronauticalOnly && !isAeronautical(parties[victim]) ? aeronautical : plan.interferers).length;

  async function tallies(stage: string, moments: Moment[]): Promise<Tally[]> {
    const items: Moment[][] = [];
    let pairs = Infinity;
    for (const moment of moments) {
      if (pairs >= PAIRS_AN_ITEM) {
        items.push([]);
        pairs = 0;
      }
      items[items.length - 1].push(moment);
      pairs += Math.max(pairsOf(moment), PAIRS_AN_ITEM / MOMENTS_AN_ITEM);
    }
    return (await context.run(tally, { stage, ground, shared: plan, items })).flat();
  }

  // The aeronautical victims have the most pairs, so they start first.
  const stations = victims
    .filter((party) => party.kind === 'station')
    .sort((a, b) => Number(isAeronautical(b)) - Number(isAeronautical(a)));
  const stationTallies = await tallies(
    'Stations',
    stations.map(({ index }) => ({ victim: index })),
  );
  const assessed = new Map<Party, Assessed>(stations.map((party, i) => [party, { party, worst: stationTallies[i] }]));

  const tracks = victims.filter((party) => party.kind === 'track');
  const items = tracks.map(({ index }) => index);
  const timeLists = await context.run(flightTimes, { stage: 'Beam crossings', ground, shared: plan, items });
  for (const [t, party] of tracks.entries()) {
    const timesS = timeLists[t];
    const victim = party.index;
    const series = await tallies(
      'Flight',
      timesS.map((timeS) => ({ victim, timeS, brief: true })),
    );
    const byMargin = (a: number, b: number): number => marginDb(series[a]) - marginDb(series[b]) || a - b;
    const rivals = [...timesS.keys()].sort(byMargin).slice(0, SETTLED_MOMENTS);
    const settled = await tallies(
      'Worst moments',
      rivals.map((i) => ({ victim, timeS: timesS[i] })),
    );
    for (const [k, i] of rivals.entries()) series[i] = settled[k];
    const [worstAt] = rivals.sort(byMargin);
    const worst = series[worstAt];
    const marginsDb = series.map((each) => Math.max(marginDb(each), marginDb(worst)));
    const flight = { worstTimeS: timesS[worstAt], timesS, tallies: series, shareOver: shareOver(timesS, marginsDb) };
    assessed.set(party, { party, worst, flight });
  }
  return victims.flatMap((party) => assessed.get(party) ?? []);
}
