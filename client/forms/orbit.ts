/** The forms in which a satellite's orbit is stated. */
import { allOf, degrees, moment, quantity, say, sentences, type Value } from '../../messages/values.ts';
import type { InOrbit } from '../../study/catalogue.ts';
import type { Omm, Satellite, StatedOrbit } from '../../study/schema/satellite.ts';
import { orbitFault } from '../../study/space/orbit-faults.ts';
import { type ElementSet, meanElementsOf, setOfMessage } from '../../study/space/sets.ts';
import { orbitWords } from '../../study/terminal/unconfirmed.ts';
import { isoTime } from '../../study/text/times.ts';
import { longitudeInView } from '../state/sharing.ts';
import type { Alternative } from './alternatives.tsx';
import { type FieldSpec, field } from './spec.ts';

/** Sun-synchronous, as most that observe the Earth are. */
const NEW_CIRCULAR = { altitudeKm: 700, inclinationDeg: 98.2 };
const MOST_NAMED = 3;

export function orbitForm({ orbit }: Satellite): string {
  if (!orbit) return 'type';
  return orbit.tle ? 'tle' : orbit.omm ? 'omm' : orbit.longitudeDeg === undefined ? 'circular' : 'geostationary';
}

function tleFault(tle: unknown): Value | undefined {
  const fault = orbitFault({ tle: tle as string[] });
  const line = fault?.path[1];
  return typeof line === 'number' ? say('orbits.on-line', { line: line + 1, cause: fault?.cause ?? '' }) : fault?.cause;
}

/** The epoch and the orbit of a set, which is the first of `count`. */
export function setSummary(set: ElementSet, count = 1): Value {
  const [{ epochMs }, { inclinationDeg, turnsADay }] = [set, meanElementsOf(set)];
  return say('orbits.omm', {
    count,
    epoch: Number.isNaN(epochMs) ? '?' : moment(isoTime(1000 * Math.round(epochMs / 1000))),
    inclination: degrees(inclinationDeg, 1),
    period: quantity(1440 / turnsADay, 'min', 1),
  });
}

function ommSummary(sets: Omm[]): Value {
  const names = sets.flatMap(({ OBJECT_NAME, NORAD_CAT_ID }) => OBJECT_NAME ?? NORAD_CAT_ID ?? []);
  const summary = setSummary(setOfMessage(sets[0]), sets.length);
  return names.length > 0 ? sentences(say('orbits.omm-names', { names: allOf(names, MOST_NAMED) }), summary) : summary;
}

/** `usual` is the orbit of the satellite's type. */
export function orbitAlternatives(
  { orbit }: Satellite,
  usual: StatedOrbit | undefined,
): Record<string, Alternative | undefined> {
  const checked = (spec: FieldSpec): FieldSpec => ({
    check: (value) => orbitFault({ ...orbit, [spec.key.slice('orbit.'.length)]: value })?.cause,
    ...spec,
    row: 'orbit',
  });
  const fields = (...specs: FieldSpec[]): FieldSpec[] => specs.map(checked);
  const others = Object.keys(orbit ?? {}).flatMap((key) => (key === 'tle' ? [] : `orbit.${key}`));
  const ofType = {
    label: say(usual ? 'orbits.of-type' : 'input.none'),
    start: () => ({ orbit: undefined }),
    groups: [],
  };
  return {
    type: usual || !orbit ? ofType : undefined,
    geostationary: {
      label: say('orbits.geostationary'),
      start: () => ({ orbit: { longitudeDeg: longitudeInView() } }),
      groups: [{ fields: fields(field('orbit.longitudeDeg', { unit: '°', required: true })) }],
    },
    circular: {
      label: say('orbits.circular'),
      start: () => ({ orbit: { ...(usual ?? NEW_CIRCULAR) } }),
      groups: [
        {
          fields: fields(
            field('orbit.altitudeKm', { unit: 'km', required: true }),
            field('orbit.inclinationDeg', { unit: '°', required: true }),
          ),
        },
        {
          title: say('orbits.place'),
          minor: true,
          fields: fields(
            field('orbit.nodeDeg', { unit: '°', fallback: 0 }),
            field('orbit.phaseDeg', { unit: '°', fallback: 0 }),
            field('orbit.epoch', { input: 'text', fallback: '2000-01-01T12:00:00Z' }),
          ),
        },
        {
          title: say('orbits.constellation'),
          minor: true,
          fields: fields(
            field('orbit.planes', { fallback: 1 }),
            field('orbit.perPlane', { fallback: 1 }),
            field('orbit.phasing', { fallback: 0 }),
            field('orbit.planeSpacingDeg', { unit: '°', fallback: 360 / (orbit?.planes ?? 1) }),
          ),
        },
      ],
    },
    tle: {
      label: say('orbits.tle'),
      groups: [
        {
          fields: fields(
            field('orbit.tle', { input: 'lines', fixedWidth: true, check: tleFault, replaces: others, required: true }),
          ),
        },
      ],
    },
    omm: orbit?.omm && { label: say('form.orbit.omm'), groups: [] },
  };
}

/** What the choice says of an orbit that has no fields. */
export function orbitHelp({ orbit }: Satellite, usual: InOrbit['orbit']): Value {
  if (orbit?.omm) return ommSummary(orbit.omm);
  return !orbit && usual ? say('orbits.usual', { orbit: orbitWords(usual) }) : say('form.orbit.help');
}
