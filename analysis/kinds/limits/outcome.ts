import type { LatLon } from '../../../common/geo.ts';
import { greatestBy, round } from '../../../common/numbers.ts';
import type { Note } from '../../../messages/notes.ts';
import { concerning, note, onAnalysis } from '../../../messages/notes.ts';
import type { Phrase, Value } from '../../../messages/values.ts';
import { db, km, say, sentences } from '../../../messages/values.ts';
import type { LimitChoice } from '../../../study/results/limits.ts';
import type { Fact, ResultFeature, Table } from '../../../study/results/result.ts';
import { figure } from '../../coupling/facts.ts';
import { pointFeature } from '../../field/region.ts';
import { named, nameOf, type Platform } from '../../scene/platform.ts';
import { concluded } from '../../verdict.ts';
import type { Choice } from './choices.ts';
import type { Cost } from './cost.ts';

const MOST_CONDITIONS = 3;

/** What is said alike of a station, a flight and an area. */
export interface Outcome {
  source: Platform;
  /** What the source is too strong for, as it stands. */
  exceeded: { excessDb: number; protects: Phrase }[];
  choices: number;
  /** The number of victims and triggers. */
  checked: number;
  /** The shortest radius that cuts off a trigger; Infinity for none. */
  triggersWithinKm: number;
}

export function proposalsOf({ id }: Platform, choices: (Choice & Cost)[]): LimitChoice<Phrase>[] {
  return choices.map((choice) => ({ ...choice, edits: [{ id, change: choice.change }] }));
}

export function conclusionOf(
  { source, exceeded, choices, checked, triggersWithinKm }: Outcome,
  notes: Note[],
): ReturnType<typeof concluded> {
  if (checked === 0) {
    const unchecked = concerning(note('unfit', 'limits.nothing-checked'), onAnalysis('victims'));
    return concluded({ verdict: say('limits.verdict-unchecked') }, [unchecked, ...notes]);
  }
  const cutOff = triggersWithinKm < Infinity;
  const beyond = cutOff ? say('limits.verdict-cut-off', { radius: km(triggersWithinKm) }) : '';
  const station = named(source);
  if (exceeded.length === 0)
    return concluded(
      { verdict: sentences(say('limits.verdict-clear', { station }), beyond), passes: !cutOff || undefined },
      notes,
    );
  const { excessDb, protects } = greatestBy(exceeded, (each) => each.excessDb);
  const figures = { station, excess: db(excessDb, 1), protects };
  const verdict =
    choices > 0 ? say('limits.verdict', { ...figures, choices }) : say('limits.verdict-no-choice', figures);
  return concluded({ verdict: sentences(verdict, beyond), passes: false }, notes);
}

export function standingFact({ exceeded, triggersWithinKm }: Outcome): Fact<Value> {
  if (exceeded.length > 0) {
    const worst = greatestBy(exceeded, ({ excessDb }) => excessDb);
    return figure(say('limits.greatest-excess'), worst.excessDb, 1, 'dB', worst.protects);
  }
  const value =
    triggersWithinKm === Infinity
      ? say('limits.needs-none')
      : say('limits.needs-none-within', { radius: km(triggersWithinKm) });
  return { label: say('limits.as-it-stands'), value };
}

export function siteFeature(
  { source, exceeded }: Outcome,
  place: LatLon,
  choices: LimitChoice<Phrase>[],
): ResultFeature {
  return pointFeature(place, {
    layer: 'site',
    id: source.id,
    name: nameOf(source),
    clear: exceeded.length === 0,
    choices,
  });
}

export function choiceTable(choices: LimitChoice<Phrase>[]): Table<Value> {
  return {
    id: 'choices',
    title: say('limits.choices'),
    columns: [
      { key: 'title', title: say('limits.choice') },
      { key: 'percentLost', title: say('limits.coverage-lost'), unit: '%' },
      // People read a long list better in the table of sectors or of stretches.
      {
        key: 'conditions',
        title: say('limits.conditions'),
        ...(choices.some(({ conditions }) => conditions.length > MOST_CONDITIONS) && { hidden: true }),
      },
      { key: 'cost', title: say('limits.cost') },
    ],
    rows: choices.map(({ title, conditions, coverageLostShare, cost }) => ({
      title,
      percentLost: round(100 * coverageLostShare, 1),
      conditions: sentences(...conditions),
      cost,
    })),
  };
}
