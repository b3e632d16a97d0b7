/** Gives each terminal of a plan the agreed one that it fits best. Ids need not agree. */
import { thinned } from '../../../../common/lists.ts';
import { maxOf, sumOf } from '../../../../common/numbers.ts';
import { allOf, moment, oneOf, say } from '../../../../messages/values.ts';
import type { Reason } from '../../../../study/results/agreement.ts';
import { isoTime } from '../../../../study/text/times.ts';
import type { Corridor } from '../../../scene/corridor.ts';
import { named, type Platform } from '../../../scene/platform.ts';
import { aircraftOf, targetsOf } from '../../../scene/radio.ts';
import { beamsOf } from '../conditions.ts';
import { placeReasons } from './place-terms.ts';
import { radioReasons } from './radio-terms.ts';
import { type Agreed, atOnce, type Planned, whereAndWhen } from './terminals.ts';
import { startingAt } from './time-terms.ts';

export interface Match {
  planned: Planned;
  /** Undefined if the agreement has no terminal of its kind. */
  agreed?: Agreed;
  reasons: Reason[];
}

/** Being somewhere else is the worst fit, and one terminal too many the next. */
const COSTS: Partial<Record<Reason['code'], number>> = { 'outside-area': 20, 'outside-corridor': 20, 'too-many': 8 };
const MOST_STEPS = 20_000;

function costOf(reasons: Reason[]): number {
  return sumOf(new Set(reasons.map(({ code }) => code)), (code) => COSTS[code] ?? 1);
}

/** How well it fits by itself. Being far off outweighs any fault of its radio, and of equal fits the one with its id is best. */
function fitOf(planned: Planned, agreed: Agreed, corridor: Corridor): Match & { cost: number } {
  const reasons = [...placeReasons(planned, agreed, corridor), ...radioReasons(planned, agreed)];
  const farKm = maxOf(thinned(planned.fixes, 50), (fix) => agreed.space(fix).outsideKm);
  const more = (planned.platform.id === agreed.platform.id ? 0 : 0.5) + 10 * Math.log10(1 + 10 * farKm);
  return { planned, agreed, reasons, cost: costOf(reasons) + more };
}

export function matchesOf(plan: Planned[], agreement: Agreed[], corridor: Corridor): Match[] {
  const options = plan.map((planned) => {
    const alike = agreement.filter(({ airborne }) => airborne === planned.airborne);
    const fits = alike.map((agreed) => fitOf(planned, agreed, corridor)).sort((a, b) => a.cost - b.cost);
    return fits.length > 0 ? fits : [{ planned, reasons: [notAgreed(planned)], cost: 0 }];
  });
  const leastAfter = options.map((_, i) => sumOf(options.slice(i), ([best]) => best.cost));
  let best = { cost: Infinity, matches: [] as Match[] };
  let steps = 0;
  // The first descent takes the best fit for each, so there is an answer even if the steps run out.
  const descend = (chosen: Match[], cost: number): void => {
    if (cost + (leastAfter[chosen.length] ?? 0) >= best.cost || (steps++ > MOST_STEPS && best.matches.length > 0))
      return;
    if (chosen.length === plan.length) {
      const aims = chosen.map((match) => linkReasons(match, chosen));
      const whole = cost + sumOf(aims, costOf);
      if (whole < best.cost) best = { cost: whole, matches: chosen.map((match, i) => withReasons(match, aims[i])) };
      return;
    }
    for (const option of options[chosen.length]) {
      const crowded = crowdReasons(option, chosen);
      descend([...chosen, withReasons(option, crowded)], cost + option.cost + costOf(crowded));
    }
  };
  descend([], 0);
  return best.matches;
}

function withReasons({ planned, agreed, reasons }: Match, more: Reason[]): Match {
  return { planned, agreed, reasons: [...reasons, ...more] };
}

function aboutOf(planned: Planned): Pick<Reason, 'id'> & Partial<Reason> {
  return { id: planned.platform.id, ...whereAndWhen(planned, planned.fixes[0]).fields };
}

function notAgreed(planned: Planned): Reason {
  const text = say('check.not-agreed', { terminal: named(planned.platform), end: planned.airborne ? 'air' : 'ground' });
  return { ...aboutOf(planned), code: 'not-agreed', text, remedy: say('check.leave-out') };
}

/** An agreed station, area or corridor holds one terminal at a time. */
function crowdReasons({ planned, agreed }: Match, earlier: Match[]): Reason[] {
  const others = earlier
    .filter((one) => agreed && one.agreed === agreed && atOnce(one.planned, planned))
    .map((one) => one.planned);
  if (!agreed || others.length === 0) return [];
  const names = {
    terminal: named(planned.platform),
    others: allOf(
      others.map(({ platform }) => named(platform)),
      3,
    ),
  };
  const text = say('check.too-many', { ...names, agreed: named(agreed.platform) });
  const freeMs = maxOf(others, ({ span }) => span?.[1] ?? Infinity);
  if (!planned.span || freeMs === Infinity) {
    const remedy = planned.platform.kind === 'track' ? say('check.give-times') : say('check.leave-out');
    return [{ ...aboutOf(planned), code: 'too-many', text, remedy }];
  }
  const [fromMs] = planned.span;
  const timeS = (maxOf(others, ({ span }) => span?.[0] ?? 0, fromMs) - fromMs) / 1000;
  const fix = planned.fixes.find((one) => (one.timeS ?? 0) >= timeS) ?? planned.fixes[0];
  const startMs = 60_000 * Math.ceil(freeMs / 60_000);
  const remedy = say('check.start-at', { time: moment(isoTime(startMs)) });
  return [
    {
      id: planned.platform.id,
      ...whereAndWhen(planned, fix).fields,
      code: 'too-many',
      text,
      remedy,
      change: startingAt(planned, startMs),
    },
  ];
}

/** A beam that was agreed to stay on its GDT must do so, and no terminal may have more beams at once than was agreed. */
function linkReasons({ planned, agreed }: Match, all: Match[]): Reason[] {
  if (!agreed) return [];
  const matchOf = (platform: Platform | undefined): Match | undefined =>
    all.find((one) => one.planned.platform === platform);
  const terminal = named(planned.platform);
  const reasons: Reason[] = [];

  const targets = agreed.radios.flatMap(targetsOf);
  const isFree = agreed.radios.some((radio) => targetsOf(radio).length === 0);
  // A station that is no source, such as the far end of a hop, keeps its id.
  const isAgreed = (target: Platform): boolean =>
    targets.some(({ id }) => id === (matchOf(target)?.agreed?.platform ?? target).id);
  const strays = planned.radios.some((radio) => {
    const own = targetsOf(radio);
    return own.length > 0
      ? !own.every(isAgreed)
      : !isFree || (radio.beam === 0 && targetsOf(agreed.radios[0]).length > 0);
  });
  if (targets.length > 0 && strays) {
    const servers = all
      .filter((one) => one.agreed && targets.includes(one.agreed.platform))
      .map((one) => one.planned.platform);
    const text = say('check.not-aimed', { terminal, agreed: oneOf([...new Set(targets)].map(named)) });
    const remedy =
      servers.length > 0 ? say('check.serve-by', { servers: oneOf(servers.map(named)) }) : say('check.add-server');
    const canName = servers.length > 0 && planned.platform.kind !== 'station';
    reasons.push({
      ...aboutOf(planned),
      code: 'pointing',
      text,
      remedy,
      ...(canName && { change: { servedBy: servers.map(({ id }) => id) } }),
    });
  }

  const clients = [...new Set(planned.radios.map(aircraftOf))].flatMap((client) => matchOf(client)?.planned ?? []);
  // The most that fly at once is reached as one of them starts.
  const together = maxOf(
    clients,
    (one) =>
      clients.filter((other) => atOnce(one, other) && !(one.span && other.span && other.span[0] > one.span[0])).length,
    0,
  );
  const [count, most] = [beamsOf(planned.radios) - clients.length + together, beamsOf(agreed.radios)];
  if (count > most)
    reasons.push({
      ...aboutOf(planned),
      code: 'too-many',
      text: say('check.too-many-beams', { terminal, count, most }),
      remedy: say('check.fewer-aircraft'),
    });
  return reasons;
}
