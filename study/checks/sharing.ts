/** The faults of satellites, deployments and their analyses that no single field shows. */
import { say, typeEntry } from '../../messages/values.ts';
import { SATELLITE_TYPES } from '../../radio/catalogue/satellites.ts';
import type { Study } from '../schema/study.ts';
import { orbitFault, timeFault } from '../space/orbit-faults.ts';
import { type Fault, MOST_FAULTS } from './faults.ts';

export function sharingFaults(study: Study): Fault[] {
  const faults: Fault[] = [];
  for (const [i, { orbit }] of (study.satellites ?? []).entries()) {
    const fault = orbit && orbitFault(orbit);
    if (fault) faults.push({ path: ['satellites', i, 'orbit', ...fault.path], cause: fault.cause });
  }
  for (const [i, { count, densityPerKm2, altitudeM, ceilingM }] of (study.deployments ?? []).entries()) {
    if (count === undefined && densityPerKm2 === undefined)
      faults.push({ path: ['deployments', i], cause: say('deployment.how-many') });
    if (count !== undefined && densityPerKm2 !== undefined)
      faults.push({ path: ['deployments', i, 'count'], cause: say('deployment.count-or-density') });
    if (ceilingM !== undefined && !(ceilingM >= (altitudeM ?? Infinity)))
      faults.push({ path: ['deployments', i, 'ceilingM'], cause: say('deployment.ceiling-low') });
  }
  for (const [i, analysis] of study.analyses.entries()) {
    const cause = analysis.kind === 'statistics' && timeFault(analysis.start);
    if (cause) faults.push({ path: ['analyses', i, 'start'], cause });
  }
  const inOrbit = new Set<unknown>(SATELLITE_TYPES.map(({ id }) => id));
  for (const { id } of study.types ?? []) inOrbit.delete(id);
  for (const list of ['stations', 'areas', 'tracks', 'deployments'] as const) {
    study[list]?.forEach(({ type = '' }, i) => {
      if (inOrbit.has(type) && faults.length < MOST_FAULTS)
        faults.push({ path: [list, i, 'type'], cause: say('satellite.type-on-earth', { type: typeEntry(type) }) });
    });
  }
  return faults.slice(0, MOST_FAULTS);
}
