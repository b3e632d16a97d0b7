import { greatestBy, round } from '../../../common/numbers.ts';
import { offAxisDeg } from '../../../radio/antennas/pattern.ts';
import type { Climate } from '../../../study/defaults.ts';
import type { Cell, Column, Fact } from '../../../study/results/result.ts';
import { budgetOf, criteriaOf, type Terms, termsOf } from '../../coupling/budget.ts';
import { End, type Ends } from '../../coupling/end.ts';
import { figure } from '../../coupling/facts.ts';
import { Paths } from '../../coupling/paths.ts';
import type { ServiceLink } from '../../scene/links.ts';
import { SPAN_COLUMNS, type Span, spanCells, spansOf } from './spans.ts';
import type { Neighbour, Survey } from './survey.ts';

export const CONFLICT_COLUMNS: Column[] = [
  { key: 'server', title: 'Terminal' },
  { key: 'other', title: 'Other aircraft' },
  ...SPAN_COLUMNS,
  { key: 'victim', title: 'Worst hit' },
  { key: 'inrDb', title: 'I/N in clear air', unit: 'dB' },
  { key: 'criterionDb', title: 'Criterion', unit: 'dB' },
  { key: 'angleDeg', title: 'Angle between beams', unit: '°' },
  { key: 'offsetMHz', title: 'Frequency offset', unit: 'MHz' },
];

/** How one of two links of a server disturbs the other, at one moment and under one criterion. */
interface Disturbance {
  labels: { server: string; victim: string; offsetMHz: number; angleDeg: number };
  terms: Terms;
  ends: Ends;
  /** As an assessment has it: for the criterion's share of the time. */
  assessedDb: number;
  /** In clear air, like the wanted signal, but never more than that. */
  inrDb: number;
}

export interface Conflicts {
  found: { span: Span; row: Record<string, Cell> }[];
  /** The least margin between this link and another of its server, as an assessment has it. */
  summary: Fact[];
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
    return ways.map(({ wanted, way, labels, terms }) => {
      // The server's other beam spills onto the victim's path, or its wanted beam picks up the other aircraft.
      const ends: Ends =
        way === 'uplink' ? [servers[1 - wanted], clients[wanted]] : [clients[1 - wanted], servers[wanted]];
      const levelDb = (paths: Paths): number => budgetOf(terms, paths.fast(ends, [terms.timePercent])[0]).inrDb;
      const assessedDb = levelDb(assessed);
      const inrDb = assessedDb > terms.criterionDb ? Math.min(assessedDb, levelDb(clear)) : assessedDb;
      return { labels: { ...labels, angleDeg: round(offAxisDeg(one, other), 2) }, terms, ends, assessedDb, inrDb };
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
      const { labels, inrDb, terms } = greatestBy(moments.slice(span.first, span.last + 1).flat(), excessDb);
      const figures = { inrDb: round(inrDb, 1), criterionDb: terms.criterionDb };
      return { span, row: { ...labels, other: survey.neighbours[n].track.id, ...spanCells(survey, span), ...figures } };
    }),
  );
  const worst = greatestBy(byNeighbour.flat(2), ({ assessedDb, terms }) => assessedDb - terms.criterionDb);
  if (!worst) return { found, summary: [] };
  const { inrDb, criterionDb, timePercent } = budgetOf(
    worst.terms,
    paths[0].settled(worst.ends, worst.terms.timePercent),
  );
  const note = `${worst.labels.victim}, for ${timePercent} % of the time, as an assessment has it`;
  return {
    found,
    summary: [figure('Least margin between links', criterionDb - inrDb, 1, 'dB', note)],
  };
}
