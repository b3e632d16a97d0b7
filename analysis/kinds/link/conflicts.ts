import { greatestBy, round } from '../../../common/numbers.ts';
import type { Note } from '../../../messages/notes.ts';
import { concerning, note, onEntry } from '../../../messages/notes.ts';
import type { Phrase, Value } from '../../../messages/values.ts';
import { entry, percent, say } from '../../../messages/values.ts';
import { offAxisDeg } from '../../../radio/antennas/pattern.ts';
import type { Climate } from '../../../study/defaults.ts';
import type { Cell, Column, Fact, Table } from '../../../study/results/result.ts';
import { budgetOf, criteriaOf, type Terms, termsOf } from '../../coupling/budget.ts';
import { End, type Ends } from '../../coupling/end.ts';
import { figure } from '../../coupling/facts.ts';
import { Paths } from '../../coupling/paths.ts';
import type { ServiceLink } from '../../scene/links.ts';
import { named } from '../../scene/platform.ts';
import { type Span, spanCells, spanColumns, spansOf } from './spans.ts';
import type { Neighbour, Survey } from './survey.ts';

/** How one of two links of a server disturbs the other, at one moment and under one criterion. */
interface Disturbance {
  labels: { server: string; victim: string; offsetMHz: number; angleDeg: number };
  /** `labels.victim`, for people. */
  victim: Phrase;
  terms: Terms;
  ends: Ends;
  /** As an assessment has it: for the criterion's share of the time. */
  assessedDb: number;
  /** In clear air, like the wanted signal, but never more than that. */
  inrDb: number;
}

export interface Conflicts {
  found: { span: Span; row: Record<string, Cell<Value>> }[];
  table: Table<Value>;
  notes: Note[];
  /** The least margin between this link and another of its server, as an assessment has it. */
  summary: Fact<Value>[];
}

/** The four ways in which two links of one server disturb each other, at a time. */
function disturbancesOf(
  { locator, network }: Survey,
  [assessed, clear]: Paths[],
  links: ServiceLink[],
): (timeS: number) => Disturbance[] {
  const ways = [0, 1].flatMap((wanted) => {
    const [victim, culprit] = [links[wanted].terminals, links[1 - wanted].terminals];
    const pairs = [
      ['uplink', culprit.server, victim.aircraft] as const,
      ['downlink', culprit.aircraft, victim.server] as const,
    ];
    return pairs.flatMap(([way, from, to]) => {
      const offsetMHz = round(1000 * Math.abs((from.tx?.frequencyGHz ?? 0) - (to.rx?.frequencyGHz ?? 0)), 3);
      const labels = { server: links[0].server.id, victim: `${way} of ${links[wanted].client.id}`, offsetMHz };
      return (from.tx ? criteriaOf(to, {}) : []).map((criterion) => ({
        wanted,
        way,
        labels,
        victim: say('link.way-of', { way, aircraft: named(links[wanted].client) }),
        terms: termsOf(from, to, criterion),
      }));
    });
  });
  return (timeS) => {
    const places = [links[0].server, ...links.map(({ client }) => client)].flatMap(
      (one) => locator.siteAt(one, network.aircraft, timeS) ?? [],
    );
    if (places.length < 3) return [];
    const [hub, ...aircraft] = places;
    const servers = aircraft.map((place, i) => new End(links[i].terminals.server, 0, locator.turned(hub, 0, place)));
    const clients = aircraft.map((place, i) => new End(links[i].terminals.aircraft, 0, locator.turned(place, 0, hub)));
    const [one, other] = servers.map(({ terminal, aims }) => terminal.steering.pointing ?? aims[0]);
    return ways.map(({ wanted, way, labels, victim, terms }) => {
      // The server's other beam spills onto the victim's path, or its wanted beam picks up the other aircraft.
      const ends: Ends =
        way === 'uplink' ? [servers[1 - wanted], clients[wanted]] : [clients[1 - wanted], servers[wanted]];
      const levelDb = (paths: Paths): number => budgetOf(terms, paths.fast(ends, [terms.timePercent])[0]).inrDb;
      const assessedDb = levelDb(assessed);
      const inrDb = assessedDb > terms.criterionDb ? Math.min(assessedDb, levelDb(clear)) : assessedDb;
      return {
        labels: { ...labels, angleDeg: round(offAxisDeg(one, other), 2) },
        victim,
        terms,
        ends,
        assessedDb,
        inrDb,
      };
    });
  };
}

/** At each moment of the flight, how its chain and another flight's link disturb each other. */
function disturbancesWith(survey: Survey, paths: Paths[], { track, serviceAt }: Neighbour): Disturbance[][] {
  const known = new Map<ServiceLink, ReturnType<typeof disturbancesOf>>();
  return survey.services.map(({ closed, legs }, moment) => {
    const theirs = serviceAt(moment);
    const other = closed && theirs.closed ? theirs.legs[theirs.legs.length - 1].link : undefined;
    const own = legs.find(({ link }) => link.server === other?.server && link.client !== track)?.link;
    if (!other || !own) return [];
    const at = known.get(own) ?? disturbancesOf(survey, paths, [own, other]);
    known.set(own, at);
    return at(survey.moments[moment].timeS);
  });
}

/** The times at which a GDT or a relay serves this flight and another, and one link disturbs the other. */
export function conflictsOf(survey: Survey, climate: Climate): Conflicts {
  const paths = [new Paths(survey.ground, climate), new Paths(survey.ground, climate, 'free-space-gas')];
  const excessDb = ({ inrDb, terms }: Disturbance): number => inrDb - terms.criterionDb;
  const byNeighbour = survey.neighbours.map((neighbour) => disturbancesWith(survey, paths, neighbour));
  const found = byNeighbour.flatMap((moments, n) =>
    spansOf(moments.map((all) => all.find((one) => excessDb(one) > 0)?.labels.server ?? null)).map((span) => {
      const { labels, victim, inrDb, terms } = greatestBy(moments.slice(span.first, span.last + 1).flat(), excessDb);
      const figures = { inrDb: round(inrDb, 1), criterionDb: terms.criterionDb };
      const other = survey.neighbours[n].track.id;
      return { span, victim, row: { ...labels, other, ...spanCells(survey, span), ...figures } };
    }),
  );
  const rows = found.map(({ row }) => row);
  const table = conflictTable(survey, rows, Object.fromEntries(found.map(({ row, victim }) => [row.victim, victim])));
  const notes = rows.map(({ server, other }) => conflictNote(server, [survey.network.aircraft.id, other]));
  const worst = greatestBy(byNeighbour.flat(2), ({ assessedDb, terms }) => assessedDb - terms.criterionDb);
  if (!worst) return { found, table, notes, summary: [] };
  const { inrDb, criterionDb, timePercent } = budgetOf(
    worst.terms,
    paths[0].settled(worst.ends, worst.terms.timePercent),
  );
  const remark = say('link.as-assessed', { victim: worst.victim, time: percent(timePercent) });
  return {
    found,
    table,
    notes,
    summary: [figure(say('link.margin-between-links'), criterionDb - inrDb, 1, 'dB', remark)],
  };
}

function conflictTable(
  survey: Survey,
  rows: Record<string, Cell<Value>>[],
  victims: Record<string, Phrase>,
): Table<Value> {
  const columns: Column<Value>[] = [
    { key: 'server', title: say('link.terminal'), names: 'entry' },
    { key: 'other', title: say('link.other-aircraft'), names: 'entry' },
    ...spanColumns(survey, rows),
    { key: 'victim', title: say('link.worst-hit'), terms: victims },
    { key: 'inrDb', title: say('link.clear-air-inr'), unit: 'dB' },
    { key: 'criterionDb', title: say('fact.criterion'), unit: 'dB' },
    { key: 'angleDeg', title: say('link.beam-angle'), unit: '°' },
    { key: 'offsetMHz', title: say('link.offset'), unit: 'MHz' },
  ];
  return { id: 'conflicts', title: say('link.conflicts'), columns, rows };
}

/** The same note from the link of either flight. */
function conflictNote(server: string, flights: string[]): Note {
  const [first, second] = flights.toSorted().map((id) => entry(id));
  const conflict = note('caution', 'link.conflict', { server: entry(server), first, second });
  return concerning(conflict, ...flights.map((id) => onEntry(id, 'txFrequencyGHz')));
}
