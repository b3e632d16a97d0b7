import { greatestBy, minOf, round } from '../../../common/numbers.ts';
import type { Note } from '../../../messages/notes.ts';
import { concerning, note, onEntry } from '../../../messages/notes.ts';
import type { Value } from '../../../messages/values.ts';
import { dbm, say } from '../../../messages/values.ts';
import { article21Check, type Breach } from '../../../radio/regulation.ts';
import type { Terminal } from '../../../radio/types.ts';
import type { Cell, Column, Table } from '../../../study/results/result.ts';
import type { ChainLeg } from './service.ts';
import { type Span, spanCells, spanColumns, spansOf } from './spans.ts';
import type { Survey } from './survey.ts';

export type NamedBreach = Breach & { transmitter: string };

const checks = new WeakMap<Terminal, ReturnType<typeof article21Check>>();

/** What both ends of a leg breach. In an outage they are taken to keep calling. */
export function legBreaches({ link, hop, from, to }: ChainLeg): NamedBreach[] {
  const ends = [
    { node: link.server, terminal: link.terminals.server, spot: from, aim: hop.server },
    { node: link.client, terminal: link.terminals.aircraft, spot: to, aim: hop.aircraft },
  ];
  return ends.flatMap(({ node, terminal, spot: { lat, lon, altitudeM }, aim: { beam, powerDbm } }) => {
    const check = checks.get(terminal) ?? article21Check(terminal);
    checks.set(terminal, check);
    return check({ lat, lon, altitudeM, beam, powerDbm }).map((breach) => ({ ...breach, transmitter: node.id }));
  });
}

/** Rounded down, so that the power as printed complies. */
export function printedPowerDbm(powerDbm: number): number {
  return Math.floor(powerDbm * 10 + 1e-9) / 10;
}

/** Where along the flight a terminal of its chain breaches RR 21.5 or RR 21.2. */
export function breachesOf(survey: Survey): { span: Span; row: Record<string, Cell<Value>> }[] {
  const all = survey.services.map(({ legs }) => legs.flatMap(legBreaches));
  const keyOf = ({ rule, transmitter }: NamedBreach): string => `${rule} ${transmitter}`;
  return [...new Set(all.flat().map(keyOf))].flatMap((key) => {
    const own = all.map((breaches) => breaches.filter((breach) => keyOf(breach) === key));
    return spansOf(own.map((breaches) => (breaches.length > 0 ? key : null))).map((span) => {
      const within = own.slice(span.first, span.last + 1).flat();
      const { rule, transmitter, excessDb, compliantDbm } = greatestBy(within, (breach) => breach.excessDb);
      const orbitDeg = minOf(within, (breach) => breach.orbitDeg ?? Infinity);
      const figures = {
        excessDb: round(excessDb, 2),
        compliantDbm: printedPowerDbm(compliantDbm),
        orbitDeg: orbitDeg === Infinity ? null : round(orbitDeg, 2),
      };
      return { span, row: { rule, transmitter, ...spanCells(survey, span), ...figures } };
    });
  });
}

export function breachTable(survey: Survey, rows: Record<string, Cell<Value>>[]): Table<Value> {
  const columns: Column<Value>[] = [
    { key: 'rule', title: say('link.rule') },
    { key: 'transmitter', title: say('link.transmitter'), names: 'entry' },
    ...spanColumns(survey, rows),
    { key: 'excessDb', title: say('fact.excess'), unit: 'dB' },
    { key: 'compliantDbm', title: say('link.compliant-power'), unit: 'dBm' },
    { key: 'orbitDeg', title: say('link.orbit-angle'), unit: '°' },
  ];
  return { id: 'breaches', title: say('link.breach-table'), columns, rows };
}

/** A breach of RR 21.5 does not depend on the track, and the terminal's own notes tell of it. */
export function orbitNotes(rows: Record<string, Cell<Value>>[]): Note[] {
  return rows
    .filter(({ rule }) => rule === 'RR 21.2')
    .map(({ transmitter, compliantDbm }) =>
      concerning(
        note('caution', 'link.points-at-orbit', { power: dbm(Number(compliantDbm)) }),
        onEntry(String(transmitter), 'powerDbm'),
      ),
    );
}
