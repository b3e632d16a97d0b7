/** What a satellite's beam follows. It is one thing only, so each choice empties the others. */
import { say } from '../../messages/values.ts';
import type { InOrbit } from '../../study/catalogue.ts';
import { CHOICES } from '../../study/labels.ts';
import type { Satellite } from '../../study/schema/satellite.ts';
import type { Study } from '../../study/schema/study.ts';
import { orbitWords } from '../../study/terminal/unconfirmed.ts';
import { placeInView } from '../state/sharing.ts';
import type { Alternative } from './alternatives.tsx';
import { toConfirm } from './equipment.ts';
import { type FieldSpec, field, options } from './spec.ts';

const AIMS = ['partner', 'aimAt', 'pointing', 'scan'] as const;
const OF_SCAN = ['measurementAreaKm2', 'measureAt'];
const NEW_SCAN = { kind: 'conical', offNadirDeg: 45 };

export function beamForm(entry: Satellite, { scan, userOrbit }: InOrbit): string {
  return AIMS.find((aim) => entry[aim] !== undefined) ?? (scan ? 'scan' : userOrbit ? 'partner' : 'type');
}

const allBut = (kept?: string): string[] =>
  [...AIMS, ...(kept === 'scan' ? [] : OF_SCAN)].filter((key) => key !== kept);

function only(aim?: string, value?: unknown): Record<string, unknown> {
  return { ...Object.fromEntries(allBut(aim).map((key) => [key, undefined])), ...(aim && { [aim]: value }) };
}

function scanFields(entry: Satellite, { scan: usual, measurementAreaKm2 }: InOrbit): FieldSpec[] {
  const { kind } = { ...usual, ...entry.scan };
  const own = { row: 'scan' };
  const offNadir = field('scan.offNadirDeg', { ...own, unit: '°', fallback: usual?.offNadirDeg, required: !usual });
  const specs: (FieldSpec | false)[] = [
    field('scan.kind', {
      ...own,
      options: options(CHOICES['satellites.kind']),
      fallback: usual?.kind,
      required: !usual,
    }),
    kind !== 'nadir' && toConfirm(offNadir, entry, 'scan'),
    kind === 'conical' && field('scan.halfArcDeg', { ...own, unit: '°', fallback: usual?.halfArcDeg ?? 180 }),
    toConfirm(
      field('measurementAreaKm2', { unit: 'km²', fallback: measurementAreaKm2 ?? say('blank.no-limit') }),
      entry,
    ),
    field('measureAt', { input: 'place', fallback: say('blank.round-interferers') }),
  ];
  return specs.filter((spec) => spec !== false);
}

export function beamAlternatives(
  study: Study,
  entry: Satellite,
  usual: InOrbit,
): Record<string, Alternative | undefined> {
  const { scan, userOrbit, crossLinks } = usual;
  const partner = field('satellites.partner', {
    key: 'partner',
    options: { lists: [study.satellites ?? [], study.stations], except: entry.id },
    prompt: say(userOrbit ? 'blank.typical-user' : 'blank.choose'),
    replaces: allBut('partner'),
    ...(userOrbit && { help: say('orbits.typical-user', { orbit: orbitWords(userOrbit) }) }),
  });
  const direction = [
    field('pointing.azimuthDeg', { unit: '°', required: true }),
    field('pointing.elevationDeg', { unit: '°', required: true, help: say('orbits.elevation.help') }),
  ];
  return {
    type:
      scan || userOrbit
        ? undefined
        : { label: say(crossLinks ? 'orbits.neighbours' : 'orbits.unknown-aim'), start: only, groups: [] },
    partner: {
      label: say('orbits.follows'),
      start: userOrbit && only,
      groups: [{ fields: [toConfirm(partner, entry)] }],
    },
    aimAt: {
      label: say('orbits.aimed'),
      start: () => only('aimAt', placeInView()),
      groups: [{ fields: [field('aimAt', { input: 'place', required: true })] }],
    },
    scan: {
      label: say('orbits.scans'),
      start: () => only('scan', scan ? undefined : NEW_SCAN),
      groups: [{ title: say('orbits.scan-and-area'), minor: true, fields: scanFields(entry, usual) }],
    },
    // Few need it, so it is offered only where a study already uses it.
    pointing: entry.pointing && { label: say('orbits.fixed'), groups: [{ fields: direction }] },
  };
}
