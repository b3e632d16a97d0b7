import type { LatLon } from '../../../common/geo.ts';
import type { Explanation } from '../../../study/results/explanation.ts';
import type { Findings } from '../../../study/results/result.ts';
import type { Context } from '../../context.ts';
import { readFully, searchLine } from '../../sweep/border/search.ts';
import type { Emission, TriggerRequest } from '../../sweep/border/setup.ts';
import { placeSource, survey } from '../../sweep/border/survey.ts';
import { modelsOf } from '../assessment/caveats.ts';
import { explainFlux } from './budget.ts';
import { Flux } from './flux.ts';
import { type CheckedLine, chartOf, featuresOf, figuresOf, summaryOf, tableOf } from './present.ts';
import { lineWarnings, sourceWarnings } from './warnings.ts';

/** The fast forms find the highest few stretches of a line, and the plain form chooses among them. */
const SETTLED_STRETCHES = 4;

export async function run(request: TriggerRequest, context: Context): Promise<Findings> {
  const surveyed = await survey(request, context);
  const { source, emission, ground, positions } = surveyed;
  const { trigger } = emission;
  const flux = new Flux(emission, ground);
  const lines: CheckedLine[] = [];
  for (const line of surveyed.lines) {
    const stretches = await searchLine(surveyed, line, context);
    const highest = stretches
      .toSorted((a, b) => b.reading.pfdDbwM2 - a.reading.pfdDbwM2)
      .slice(0, SETTLED_STRETCHES)
      .map(({ point, reading }) => {
        const from = positions.all[reading.position];
        return { point, from, pfdDbwM2: flux.levelOf(flux.plain(from, flux.probeAt(point))) };
      })
      .reduce((best, next) => (next.pfdDbwM2 > best.pfdDbwM2 ? next : best));
    const marginDb = trigger.levelDbwM2 - highest.pfdDbwM2;
    lines.push({ ...line, stretches, highest, marginDb, binds: line.insideKm === trigger.insideKm });
  }
  lines.sort((a, b) => Number(b.binds) - Number(a.binds) || a.marginDb - b.marginDb);

  return {
    features: lines.flatMap(featuresOf),
    summary: summaryOf(lines),
    parameters: {
      source: { id: source.entry.id, kind: source.kind, terminal: emission.terminal },
      ...trigger,
      home: surveyed.home?.code,
      radiusKm: surveyed.radiusKm,
      climate: emission.climate,
      lines: lines.map(figuresOf),
    },
    models: modelsFor(emission),
    warnings: [...lineWarnings(context.study, request, surveyed), ...sourceWarnings(context.study, request, surveyed)],
    tables: lines.length > 0 ? [tableOf(lines, trigger)] : [],
    charts: lines.map((line) => chartOf(line, trigger)),
  };
}

/** The flux density at any place, from the position of the source that is worst for it. */
export async function explain(request: TriggerRequest, places: LatLon[], context: Context): Promise<Explanation[]> {
  const placed = await placeSource(request, places, context);
  const flux = new Flux(placed.emission, placed.ground);
  const readings = await readFully(placed, places, -Infinity, context);
  const warnings = sourceWarnings(context.study, request, placed);
  return places.map((place, i) => ({
    ...explainFlux(placed, flux, placed.positions.all[readings[i]?.position ?? 0], place),
    warnings,
  }));
}

function modelsFor({ trigger, terminal, airborne, probe }: Emission): string[] {
  if (trigger.model === 'terrain') return modelsOf([terminal], airborne || probe.airborne);
  return ['Free space, Rec. ITU-R P.525', ...(trigger.model === 'free-space-gas' ? ['Gases, Rec. ITU-R P.676'] : [])];
}
