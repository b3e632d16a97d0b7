import type { LatLon } from '../../common/geo.ts';
import { climateWarnings } from '../../study/defaults.ts';
import type { Explanation } from '../../study/results/explanation.ts';
import type { Findings } from '../../study/results/result.ts';
import type { Study } from '../../study/schema/study.ts';
import { airWarnings } from '../air-path.ts';
import { modelsOf } from '../assessment/caveats.ts';
import { BORDER_WARNING, containsTest, territoryByCode } from '../borders.ts';
import type { Context } from '../context.ts';
import { explainFlux } from './budget.ts';
import { Flux } from './flux.ts';
import { type CheckedLine, chartOf, featuresOf, figuresOf, summaryOf, tableOf } from './present.ts';
import { readFully, searchLine } from './search.ts';
import { defaultedWarnings, type Emission, type TriggerRequest } from './setup.ts';
import { type Placed, placeSource, type Survey, survey } from './survey.ts';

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

function sourceWarnings(study: Study, request: TriggerRequest, { emission, positions }: Placed): string[] {
  const { trigger, terminal, airborne, probe } = emission;
  const onTerrain = [
    ...(airborne || probe.airborne ? airWarnings(trigger.timePercent) : []),
    ...climateWarnings(study),
  ];
  return [
    ...defaultedWarnings(request),
    ...positions.warnings,
    ...(trigger.model === 'terrain' ? onTerrain : []),
    ...terminal.warnings,
  ];
}

function lineWarnings(study: Study, request: TriggerRequest, surveyed: Survey): string[] {
  const { lines, home, radiusKm, reachKm, emission, positions } = surveyed;
  const { insideKm, model } = emission.trigger;
  const warnings: string[] = [];
  const borders = lines.filter((line) => line.insideKm === 0);
  const missed = request.administrations?.filter((code) => !borders.some((line) => line.code === code)) ?? [];
  if (missed.length > 0)
    warnings.push(`No border of ${missed.join(', ')} lies within ${radiusKm} km, so it was not checked.`);
  else if (borders.length === 0) warnings.push(`No neighbour lies within ${radiusKm} km.`);

  for (const { code, name } of borders) {
    if (!lines.some((line) => line.code === code && line.insideKm === insideKm)) {
      warnings.push(
        `Within ${radiusKm} km, no ground of ${name} is ${insideKm} km from its border, so it has no trigger line.`,
      );
    }
    const territory = territoryByCode(study, code);
    if (territory && positions.all.some(containsTest(territory))) {
      warnings.push(`The source enters ${name}, so the level there is higher than on any line.`);
    }
  }
  if (radiusKm < reachKm || model !== 'terrain') {
    warnings.push(`The lines were followed only to ${radiusKm} km from the source. Set radiusKm to go farther.`);
  }
  if (!home)
    warnings.push(
      'The source lies in no known territory, so every administration counts as a neighbour. Set "administration".',
    );
  if (lines.length === 0 || lines.some((line) => !line.official)) warnings.push(BORDER_WARNING);
  return warnings;
}
