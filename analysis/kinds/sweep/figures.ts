/** The numbers in the summaries of a sweep's cases, lined up under keys that are the same in every language. */

import type { Code } from '../../../messages/codes.ts';
import { say, type Value } from '../../../messages/values.ts';
import type { Fact, Findings } from '../../../study/results/result.ts';
import type { Setting } from '../../../study/schema/analyses/sweep.ts';
import type { AnalysisKind } from '../../../study/schema/study.ts';
import type { Case } from './cases.ts';

export type NumericFact = Fact<Value> & { value: number };

export interface Figure {
  /** The code of its label, then what the label names: `zone.area-in:FRA`. */
  key: string;
  title: Value;
  unit?: string;
  /** For each case. */
  values: (number | null)[];
}

/** The figures that answer each kind's question. Of several, the chart shows the first that changes. */
const HEADLINES: Partial<Record<AnalysisKind, Code[]>> = {
  coverage: ['coverage.rlos-at', 'coverage.link-closes-at'],
  zone: ['zone.area'],
  link: ['link.covered'],
  exposure: ['exposure.area'],
  siting: ['siting.best-covers'],
  'free-area': ['free-area.area'],
  limits: ['limits.greatest-excess'],
  agreement: ['zone.outline'],
};
const USUAL_HEADLINE: Code[] = ['fact.least-margin'];
/** They only join other words, and so name nothing. */
const JOINERS: Code[] = ['plain', 'about'];
/** Stands in a key for the varied value, where a label holds it. */
const ANY = '*';

function isNumeric(fact: Fact<Value>): fact is NumericFact {
  return typeof fact.value === 'number' && Number.isFinite(fact.value);
}

/** The headline of the kinds whose summary has it under changing labels, or only when it is not nil. */
function impliedFact(kind: AnalysisKind, { summary, tables, passes }: Findings): Fact<Value> | undefined {
  const margin = (value: unknown): Fact<Value> | undefined =>
    typeof value === 'number' ? { label: say('fact.least-margin'), value, unit: 'dB' } : undefined;
  if (kind === 'channels') return margin(summary.find(({ label }) => /^channels\.margin-/.test(keyOf(label)))?.value);
  // The lines that bind come first, and the worst of them first of all.
  if (kind === 'trigger' && tables?.[0]?.rows[0]?.verdict !== 'for information')
    return margin(summary.find(isNumeric)?.value);
  if (kind === 'limits' && passes && !isNumeric(summary[0]))
    return { label: say('limits.greatest-excess'), value: 0, unit: 'dB' };
  return undefined;
}

export function numericFacts(kind: AnalysisKind, findings: Findings): NumericFact[] {
  return [impliedFact(kind, findings) ?? [], findings.summary].flat().filter(isNumeric);
}

/** The figure, the id or the code that a value holds, if it holds just one. */
function heldBy(value: Value): Setting | undefined {
  if (typeof value !== 'object') return undefined;
  if ('unit' in value) return value.to === undefined ? value.value : `${value.value}-${value.to}`;
  return 'entry' in value ? value.entry : 'country' in value ? value.country : undefined;
}

function partsOf(value: Value, isLabel: boolean): Setting[] {
  if (typeof value !== 'object') return value === '' ? [] : [value === '…' ? ANY : value];
  if ('items' in value) return value.items.flatMap((item) => partsOf(item, isLabel));
  if (!('code' in value)) return [heldBy(value) ?? []].flat();
  const within = Object.values(value.values);
  if (JOINERS.includes(value.code)) return within.flatMap((one) => partsOf(one, isLabel));
  return [...(isLabel || within.length === 0 ? [value.code] : []), ...within.flatMap((one) => partsOf(one, false))];
}

function keyOf(label: Value): string {
  return partsOf(label, true).join(':');
}

function without(label: Value, setting: Setting): Value {
  if (heldBy(label) === setting) return '…';
  if (typeof label !== 'object' || !('code' in label)) return label;
  const values = Object.entries(label.values).map(([name, value]) => [name, without(value, setting)]);
  return { ...label, values: Object.fromEntries(values) };
}

/** "Line of sight at 1000 m" and "at 2000 m" are one figure where it is the altitude that is varied. */
function commonLabels(cases: Case[], facts: NumericFact[][]): Value[][] {
  const keys = facts.map((own) => new Set(own.map(({ label }) => keyOf(label))));
  const follows = (key: string, i: number, field: number): boolean => {
    const others = cases.flatMap(({ values }, j) => (values[field] === cases[i].values[field] ? [] : keys[j]));
    return others.length > 0 && !others.some((other) => other.has(key));
  };
  return facts.map((own, i) =>
    own.map(({ label }) =>
      cases[i].values.reduce<Value>(
        (common, setting, field) => (follows(keyOf(label), i, field) ? without(common, setting) : common),
        label,
      ),
    ),
  );
}

function isOf(code: string, { key }: Figure): boolean {
  return key === code || key.startsWith(`${code}:`);
}

export function changes({ values }: Figure): boolean {
  return new Set(values).size > 1;
}

/** `facts` has a list for each case. The headline figure comes first. */
export function figuresOf(kind: AnalysisKind, cases: Case[], facts: NumericFact[][]): Figure[] {
  const figures = new Map<string, Figure>();
  for (const [i, labels] of commonLabels(cases, facts).entries()) {
    for (const [n, title] of labels.entries()) {
      let key = keyOf(title);
      for (let twin = 2; typeof figures.get(key)?.values[i] === 'number'; twin++) key = `${keyOf(title)}:#${twin}`;
      const { value, unit } = facts[i][n];
      const figure = figures.get(key) ?? { key, title, ...(unit && { unit }), values: cases.map(() => null) };
      figures.set(key, figure);
      figure.values[i] = value;
    }
  }
  const all = [...figures.values()];
  const named = (HEADLINES[kind] ?? USUAL_HEADLINE).flatMap((code) => all.filter((one) => isOf(code, one)));
  const candidates = named.length > 0 ? named : all;
  const headline = candidates.find(changes) ?? candidates.at(0);
  return headline ? [headline, ...all.filter((one) => one !== headline)] : [];
}

/** By its whole key, or the first with that code. */
export function findFigure(figures: Figure[], wanted: string): Figure | undefined {
  return figures.find(({ key }) => key === wanted) ?? figures.find((one) => isOf(wanted, one));
}
