import { climateWarnings } from '../../../study/defaults.ts';
import type { Study } from '../../../study/schema/study.ts';
import { airWarnings } from '../../coupling/air-path.ts';
import { BORDER_WARNING, containsTest, territoryByCode } from '../../scene/borders.ts';
import { defaultedWarnings, type TriggerRequest } from '../../sweep/border/setup.ts';
import type { Placed, Survey } from '../../sweep/border/survey.ts';

export function sourceWarnings(study: Study, request: TriggerRequest, { emission, positions }: Placed): string[] {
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

export function lineWarnings(study: Study, request: TriggerRequest, surveyed: Survey): string[] {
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
