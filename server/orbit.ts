import { setImmediate } from 'node:timers/promises';
import { z } from 'zod';
import { InputError } from '../common/errors.ts';
import { noteWords } from '../messages/notes.ts';
import { about, fieldPath, say } from '../messages/values.ts';
import type { OrbitReply, OrbitRequest, SatellitePosition } from '../study/api.ts';
import { wordingFor } from '../study/names.ts';
import { observer } from '../study/schema/satellite.ts';
import type { Study } from '../study/schema/study.ts';
import { timeFault } from '../study/space/orbit-faults.ts';
import { parseTime } from '../study/text/times.ts';
import { checked } from './http/route.ts';
import { SERVER_LIMITS } from './limits.ts';

/** The server answers other requests at least this often meanwhile. */
const TURN_MS = 10;

export type OrbitOptions = Omit<OrbitRequest, 'study' | 'satellite'> & { signal?: AbortSignal };

/** Where a satellite is at some times, by default now. A constellation gives each member at each time. */
export async function satellitePositions(study: Study, id: string, options: OrbitOptions = {}): Promise<OrbitReply> {
  // Loaded on demand, with the propagator.
  const { Ephemeris, vantageOfObserver } = await import('../study/space/ephemeris.ts');
  const ephemeris = new Ephemeris(study, id);
  const { members } = ephemeris.orbit;
  const timesMs = options.times?.map(timeMsOf) ?? [Date.now()];
  const [count, limit] = [timesMs.length * members, SERVER_LIMITS.orbitPositions];
  if (count > limit) throw new InputError(say('orbit.too-many-positions', { count, limit }), ['times']);
  const { from } = checked(z.object({ from: observer.optional() }), options);
  const vantage = from && vantageOfObserver(from);

  const positions: SatellitePosition[] = [];
  let turnEndMs = performance.now() + TURN_MS;
  for (let i = 0; i < count; i++) {
    positions.push(ephemeris.positionOf(i % members, timesMs[Math.floor(i / members)], vantage));
    if (performance.now() < turnEndMs) continue;
    await setImmediate(undefined, { signal: options.signal });
    turnEndMs = performance.now() + TURN_MS;
  }
  const [notes, wording] = [ephemeris.notesFor(timesMs), await wordingFor(study, options)];
  return { positions, notes, warnings: notes.map((one) => wording.text(noteWords(one))) };
}

function timeMsOf(text: string, index: number): number {
  const cause = timeFault(text);
  if (cause) throw new InputError(about(fieldPath(['times', index]), cause), ['times', index]);
  return parseTime(text);
}
