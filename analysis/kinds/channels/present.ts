import { isSamePlace, type LatLon } from '../../../common/geo.ts';
import { leastBy, minOf, round } from '../../../common/numbers.ts';
import { allOf, say, type Value } from '../../../messages/values.ts';
import type { Cell, Fact, ResultFeature, Table } from '../../../study/results/result.ts';
import { figure, PLACE_COLUMNS, placeCells } from '../../coupling/facts.ts';
import { lineFeatures, pointFeature } from '../../field/region.ts';
import { named, nameOf, type Platform } from '../../scene/platform.ts';
import type { PlannedLink } from './candidates.ts';
import type { Confirmation } from './confirm.ts';
import { WAYS } from './mission.ts';
import type { Solution } from './solve.ts';
import { changedLinks, demandWords, densityRiseDb, isChanged, movesOf } from './words.ts';

const STATE_TERMS = {
  kept: say('channels.kept'),
  changed: say('channels.changed'),
  clash: say('channels.in-clash'),
  open: say('channels.open'),
};

/** The least margin at the ends of a link; null where nothing interferes. */
export function marginOf({ aircraft, served }: PlannedLink, { marginsDb }: Confirmation): number | null {
  const marginDb = minOf([aircraft, ...served.map(({ server }) => server)], ({ id }) => marginsDb.get(id) ?? Infinity);
  return Number.isFinite(marginDb) ? round(marginDb, 2) : null;
}

export function stateOf(solution: Solution, link: number): keyof typeof STATE_TERMS {
  if (solution.outcome === 'plan') return isChanged(solution.model, solution.plan, link) ? 'changed' : 'kept';
  if (solution.outcome === 'clash' && solution.clash.links.includes(link)) return 'clash';
  return solution.outcome === 'clear' ? 'kept' : 'open';
}

/** What scripts read of a link. With no plan, the proposed figures are null. */
export function figuresOf(solution: Solution, link: number): Record<string, Cell<Value>> {
  const { model, present, before, outcome } = solution;
  const { plan, after } = solution.outcome === 'plan' ? solution : { plan: present, after: before };
  const proposed = (value: number | null | undefined): number | null =>
    outcome === 'plan' || outcome === 'clear' ? (value ?? null) : null;
  const moves = movesOf(model, plan, link);
  const channels = WAYS.flatMap((way) => {
    const { from, to } = moves.find((move) => move.way === way) ?? {};
    return [
      [`${way}GHz`, proposed(to?.centreGHz)],
      [`${way}MHz`, proposed(to?.bandwidthMHz)],
      [`${way}NowGHz`, from?.centreGHz ?? null],
      [`${way}NowMHz`, from?.bandwidthMHz ?? null],
    ];
  });
  const { aircraft } = model.links[link];
  return {
    ...{ id: aircraft.id, name: nameOf(aircraft), state: stateOf(solution, link) },
    ...Object.fromEntries(channels),
    marginDb: proposed(marginOf(model.links[link], after)),
    marginNowDb: marginOf(model.links[link], before),
    densityRiseDb: proposed(round(densityRiseDb(moves), 2)),
  };
}

/** The middle of a flight, or one place of an area. */
function placeOf({ model }: Solution, platform: Platform): LatLon {
  const { first } = model.sum.summation.locator.whereabouts(platform);
  return first[first.length >> 1];
}

/** A line from each server to its aircraft, or a point where one is right above the other. */
export function featuresOf(solution: Solution): ResultFeature[] {
  return solution.model.links.flatMap(({ aircraft, served }, link) =>
    served.flatMap(({ server }) => {
      const properties = { layer: 'channel', ...figuresOf(solution, link), server: server.id };
      const [from, to] = [server, aircraft].map((end) => placeCells(placeOf(solution, end)));
      if (isSamePlace(from, to)) return pointFeature(to, properties);
      return lineFeatures(
        [from, to].map(({ lat, lon }) => [lon, lat]),
        properties,
      );
    }),
  );
}

export function tablesOf(solution: Solution): Table<Value>[] {
  const { model, outcome } = solution;
  const [now, planned] = [outcome !== 'clear', outcome === 'clear' || outcome === 'plan'];
  const shown = (isShown: boolean): { hidden?: boolean } => (isShown ? {} : { hidden: true });
  const links: Table<Value> = {
    id: 'links',
    title: say('channels.links'),
    columns: [
      { key: 'id', title: say('assessment.id'), hidden: true },
      { key: 'name', title: say('form.aircraft') },
      { key: 'state', title: say('channels.state'), terms: STATE_TERMS },
      ...WAYS.flatMap((way) => [
        { key: `${way}GHz`, title: say('channels.centre', { way }), unit: 'GHz', ...shown(planned) },
        { key: `${way}MHz`, title: say('channels.width', { way }), unit: 'MHz', ...shown(planned) },
      ]),
      { key: 'marginDb', title: say('fact.least-margin'), unit: 'dB', ...shown(planned) },
      ...WAYS.flatMap((way) => [
        { key: `${way}NowGHz`, title: say('channels.centre-now', { way }), unit: 'GHz', ...shown(now) },
        { key: `${way}NowMHz`, title: say('channels.width-now', { way }), unit: 'MHz', ...shown(now) },
      ]),
      { key: 'marginNowDb', title: say('channels.margin-now'), unit: 'dB', ...shown(now) },
      { key: 'densityRiseDb', title: say('channels.density-rise'), unit: 'dB', ...shown(outcome === 'plan') },
      ...PLACE_COLUMNS,
    ],
    rows: model.links.map(({ aircraft }, link) => ({
      ...figuresOf(solution, link),
      ...placeCells(placeOf(solution, aircraft)),
    })),
  };
  if (solution.outcome !== 'clash') return [links];
  const { constraints, missDb } = solution.clash;
  const clash: Table<Value> = {
    id: 'clash',
    title: say('channels.clash'),
    columns: [
      { key: 'kind', title: say('channels.constraint-kind'), hidden: true },
      { key: 'demand', title: say('channels.constraint') },
      { key: 'missDb', title: say('channels.miss'), unit: 'dB' },
      { key: 'aircraft', title: say('form.aircraft'), names: 'entry', hidden: true },
      { key: 'victim', title: say('fact.victim'), names: 'entry', hidden: true },
    ],
    rows: constraints.map((demand) => ({
      kind: demand.kind,
      demand: demandWords(model, demand),
      missDb: demand.kind === 'interference' && missDb !== undefined ? round(missDb, 2) : null,
      aircraft: demand.channel === undefined ? null : model.links[model.channels[demand.channel].link].aircraft.id,
      victim: demand.kind === 'interference' ? demand.victim.id : null,
    })),
  };
  return [clash, links];
}

export function summaryOf(solution: Solution): Fact<Value>[] {
  const { model, before } = solution;
  const facts: Fact<Value>[] = [{ label: say('channels.links'), value: model.links.length }];
  if (solution.outcome === 'plan')
    facts.push({ label: say('channels.links-changed'), value: changedLinks(model, solution.plan) });
  if (solution.outcome === 'clash') {
    const { links, missDb } = solution.clash;
    facts.push({
      label: say('channels.in-clash'),
      value: allOf(links.map((link) => named(model.links[link].aircraft))),
    });
    if (missDb !== undefined) facts.push(figure(say('channels.miss'), missDb, 1, 'dB'));
  }
  const { marginsDb } = solution.outcome === 'plan' ? solution.after : before;
  const marginAt = (victim: Platform): number =>
    model.failing.includes(victim) ? Infinity : (marginsDb.get(victim.id) ?? Infinity);
  const tightest = leastBy(model.scope.victims, marginAt);
  const label = say(solution.outcome === 'plan' ? 'channels.margin-planned' : 'channels.margin-now');
  return marginAt(tightest) < Infinity
    ? [...facts, figure(label, marginAt(tightest), 1, 'dB', named(tightest))]
    : facts;
}
