/** The fields of a deployment. It has those that its type uses, and any other that it states. */
import { subdivide } from '../../common/geometry/fill.ts';
import { signedAreaKm2 } from '../../common/geometry/region.ts';
import { shapeOf } from '../../common/geometry/shape.ts';
import { sumOf } from '../../common/numbers.ts';
import { say, sentences, type Value } from '../../messages/values.ts';
import { type DeploymentDefaults, deploymentDefaults } from '../../study/deployment.ts';
import { CHOICES } from '../../study/labels.ts';
import type { Deployment } from '../../study/schema/deployment.ts';
import type { Study } from '../../study/schema/study.ts';
import { isConfirmed } from '../state/notes.ts';
import { equipmentGroups, typeField, withoutFields } from './equipment.ts';
import { type FieldSpec, field, type Group, NAME, options } from './spec.ts';

/** Each station draws these for itself. */
const DRAWN = /^(pointing|clutter)/;
/** The defaults that a result's note asks the user to confirm, besides the activity of base stations. */
const UNCONFIRMED = ['downlinkPercent', 'unwanted', 'altitudeM', 'linkKm'];

/** A shape that encloses nothing has none, and the analysis says why. */
export function areaKm2Of({ id, geometry }: Deployment): number {
  try {
    return sumOf(shapeOf(id, geometry).polygons.flat(), (ring) => signedAreaKm2(subdivide(ring, 0.5)));
  } catch {
    return 0;
  }
}

export function defaultsOf(study: Study, entry: Deployment): Partial<DeploymentDefaults> {
  try {
    return deploymentDefaults(study, entry);
  } catch {
    // An entry whose type is unknown still needs its form.
    return {};
  }
}

/** One of the two is always there, so each is changed only by giving the other. */
function numberFields({ count }: Deployment): FieldSpec[] {
  return [
    field('densityPerKm2', { unit: '/km²', replaces: ['count'], required: count === undefined }),
    field('deployments.count', { key: 'count', replaces: ['densityPerKm2'], required: count !== undefined }),
  ];
}

function flightFields({ altitudeM, ceilingM }: Deployment, usual: Partial<DeploymentDefaults>): FieldSpec[] {
  const inOrder = (low = 0, high = Infinity): Value | undefined =>
    high < low ? say('deployments.ceiling-low') : undefined;
  return [
    field('deployments.altitudeM', {
      key: 'altitudeM',
      unit: 'altitude',
      fallback: usual.altitudeM,
      required: ceilingM !== undefined,
      check: (value) => inOrder(Number(value), ceilingM),
    }),
    field('deployments.ceilingM', {
      key: 'ceilingM',
      unit: 'altitude',
      fallback: say('input.none'),
      seeds: { altitudeM: usual.altitudeM },
      check: (value) => inOrder(altitudeM ?? usual.altitudeM, Number(value)),
    }),
  ];
}

export function deploymentGroups(study: Study, entry: Deployment): Group[] {
  const usual = defaultsOf(study, entry);
  const { kind } = usual;
  const used: Record<string, unknown> = { ...usual, ceilingM: kind === 'aircraft' || undefined };
  const ifUsed = (...specs: FieldSpec[]): FieldSpec[] =>
    specs.filter(({ key }) => (used[key] ?? entry[key]) !== undefined);
  const pattern = defaultsOf(study, { ...entry, pattern: undefined }).pattern;
  const equipment = equipmentGroups(study, { pattern, ...entry }, { type: entry.type, pattern });
  const [common, ...folded] = withoutFields(equipment, DRAWN);
  const toConfirm = (spec: FieldSpec): FieldSpec => {
    const isOurs = spec.key === 'activePercent' ? kind === 'imt-base' : UNCONFIRMED.includes(spec.key);
    const isOpen = isOurs && entry[spec.key] === undefined && !isConfirmed(`${entry.type}.${spec.key}`);
    return isOpen ? { ...spec, help: sentences(spec.help, say('input.unconfirmed')) } : spec;
  };
  const linkHelp = say(kind === 'fixed-link' ? 'deployments.hop.help' : 'form.linkKm.help');
  return [
    {
      fields: [
        NAME,
        typeField(entry),
        ...numberFields(entry),
        field('activePercent', { unit: '%', fallback: usual.activePercent }),
        ...ifUsed(
          ...flightFields(entry, usual),
          field('linkKm', { unit: 'km', fallback: usual.linkKm, help: linkHelp }),
        ),
      ],
    },
    {
      title: say('form.network'),
      fields: [
        field('network', { options: options(CHOICES.network), fallback: usual.network }),
        field('bandGHz', {
          input: 'numbers',
          unit: 'GHz',
          fallback: say('blank.one-channel'),
          check: (edges) => ((edges as number[]).length === 2 ? undefined : say('deployments.two-edges')),
        }),
        ...(kind === 'aircraft' ? [] : [field('clutter', { input: 'switch', fallback: usual.clutter })]),
        ...ifUsed(
          field('downlinkPercent', { unit: '%', fallback: usual.downlinkPercent }),
          field('synchronised', { input: 'switch', fallback: usual.synchronised ?? false }),
          field('unwanted', { input: 'switch', fallback: usual.unwanted ?? false }),
        ),
      ],
    },
    { title: say('group.power'), fields: [field('powerCutDb', { unit: 'dB', fallback: 0 }), ...common.fields] },
    ...folded,
  ].map((group) => ({ ...group, fields: group.fields.map(toConfirm) }));
}
