import { round } from '../../../common/numbers.ts';
import { gainTowards, offAxisDeg } from '../../../radio/antennas/pattern.ts';
import { criterionNoiseDbm, fdrDb } from '../../../radio/masks.ts';
import type { Pointing, Terminal } from '../../../radio/types.ts';
import type { Cell, Column } from '../../../study/results/result.ts';
import { type LegBudget, LinkBudget } from '../../coupling/link/budget.ts';
import { openLeg, type Spot } from '../../coupling/link/hop.ts';
import type { Edge } from './network.ts';
import { SPAN_COLUMNS, type Span, spanCells, spansOf } from './spans.ts';
import type { Neighbour, Survey } from './survey.ts';

export const CONFLICT_COLUMNS: Column[] = [
  { key: 'server', title: 'Terminal' },
  { key: 'other', title: 'Other aircraft' },
  ...SPAN_COLUMNS,
  { key: 'victim', title: 'Worst hit' },
  { key: 'inrDb', title: 'I/N', unit: 'dB' },
  { key: 'criterionDb', title: 'Criterion', unit: 'dB' },
  { key: 'angleDeg', title: 'Angle between beams', unit: '°' },
  { key: 'offsetMHz', title: 'Frequency offset', unit: 'MHz' },
];

/** One of two links that share a server, at one moment. */
interface Working {
  budget: LegBudget;
  /** The direction of each end from the other. */
  toAircraft: Pointing;
  toServer: Pointing;
}

interface Clash {
  server: string;
  victim: string;
  inrDb: number;
  criterionDb: number;
  offsetMHz: number;
  angleDeg: number;
}

type Coupling = (victim: Working, culprit: Working) => Clash;

/** How the link `culprit` disturbs the link `victim`, in each direction that both have. Clear air is the worst case. */
function couplings(victim: Edge, culprit: Edge): Coupling[] {
  const couple = (way: 'uplink' | 'downlink', from: Terminal, to: Terminal): Coupling[] => {
    if (!from.tx || !to.rx) return [];
    const criterion = to.rx.criteria.reduce((a, b) => (b.inrDb < a.inrDb ? b : a));
    const steadyDb =
      from.fixedLossDb + to.fixedLossDb + fdrDb(from.tx, to.rx, criterion) + criterionNoiseDbm(to.rx, criterion);
    const [txGainDbi, rxGainDbi] = [from, to].map((terminal) => gainTowards(terminal.pattern));
    const labels = {
      server: victim.from.entry.id,
      victim: `${way} of ${victim.to.entry.id}`,
      criterionDb: criterion.inrDb,
      offsetMHz: 1000 * Math.abs(from.tx.frequencyGHz - to.rx.frequencyGHz),
    };
    const coupling: Coupling = (wanted, unwanted) => {
      // The server's other beam spills onto the victim's path, or its wanted beam picks up the other aircraft.
      const up = way === 'uplink';
      const path = up ? wanted : unwanted;
      const [tx, rx] = up
        ? [unwanted.budget.server, wanted.budget.aircraft]
        : [unwanted.budget.aircraft, wanted.budget.server];
      const gainsDb =
        txGainDbi(tx.beam, up ? path.toAircraft : path.toServer) +
        rxGainDbi(rx.beam, up ? path.toServer : path.toAircraft);
      const lossDb = (path.budget[way]?.freeSpaceDb ?? Infinity) + (path.budget[way]?.gasDb ?? 0);
      const angleDeg = offAxisDeg(wanted.budget.server.beam, unwanted.budget.server.beam);
      return { ...labels, inrDb: tx.powerDbm + gainsDb - lossDb - steadyDb, angleDeg };
    };
    return [coupling];
  };
  return [...couple('uplink', culprit.server, victim.aircraft), ...couple('downlink', culprit.aircraft, victim.server)];
}

/** The worst of the four ways in which two links of one server disturb each other. */
function clashOf(
  { conditions }: Survey,
  one: Edge,
  other: Edge,
): (server: Spot, a: Spot, b: Spot) => Clash | undefined {
  const links = [one, other].map(
    (edge) => new LinkBudget({ ...conditions, rain: undefined }, edge.server, edge.aircraft),
  );
  const [intoOne, intoOther] = [couplings(one, other), couplings(other, one)];
  return (server, ...aircraft) => {
    const [a, b] = links.map((link, i): Working => {
      const leg = openLeg(server, aircraft[i]);
      const budget = link.at(leg);
      const toAircraft = { azimuthDeg: leg.azimuthDeg, elevationDeg: budget.elevationDeg };
      return {
        budget,
        toAircraft,
        toServer: { azimuthDeg: leg.backAzimuthDeg, elevationDeg: budget.backElevationDeg },
      };
    });
    return worstOf([...intoOne.map((coupling) => coupling(a, b)), ...intoOther.map((coupling) => coupling(b, a))]);
  };
}

/** Undefined if none is over its criterion. */
function worstOf(clashes: (Clash | undefined)[]): Clash | undefined {
  const excessDb = (clash: Clash | undefined): number => (clash ? clash.inrDb - clash.criterionDb : 0);
  return clashes.reduce((a, b) => (excessDb(b) > excessDb(a) ? b : a), undefined);
}

function clashesWith(survey: Survey, { node, serviceAt }: Neighbour): (Clash | undefined)[] {
  const known = new Map<Edge, ReturnType<typeof clashOf>>();
  return survey.services.map(({ closed, legs }, moment) => {
    const theirs = serviceAt(moment);
    const other = closed && theirs.closed ? theirs.legs[theirs.legs.length - 1].edge : undefined;
    const leg = legs.find(
      ({ edge }) => edge.from.entry.id === other?.from.entry.id && edge.to.entry.id !== node.entry.id,
    );
    const spot = leg && survey.fleet.spotOf(node, survey.moments[moment].timeS, false);
    if (!other || !leg || !spot) return undefined;
    const clash = known.get(leg.edge) ?? clashOf(survey, leg.edge, other);
    known.set(leg.edge, clash);
    return clash(leg.from, leg.to, spot);
  });
}

/** The times at which a GDT or a relay serves this flight and another, and one link disturbs the other. */
export function conflictsOf(survey: Survey): { span: Span; row: Record<string, Cell> }[] {
  return survey.neighbours.flatMap((neighbour) => {
    const clashes = clashesWith(survey, neighbour);
    return spansOf(clashes.map((clash) => clash?.server ?? null)).map((span) => {
      const { inrDb, angleDeg, offsetMHz, ...labels } = worstOf(clashes.slice(span.first, span.last + 1)) as Clash;
      const figures = { inrDb: round(inrDb, 1), angleDeg: round(angleDeg, 2), offsetMHz: round(offsetMHz, 3) };
      return { span, row: { ...labels, other: neighbour.node.entry.id, ...spanCells(survey, span), ...figures } };
    });
  });
}
