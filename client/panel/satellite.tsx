import type { VNode } from 'preact';
import { km, say } from '../../messages/values.ts';
import type { Satellite } from '../../study/schema/satellite.ts';
import { equippedSatellite } from '../../study/terminal/lookup.ts';
import { Key, type KeyEntry } from '../drawer/plot.tsx';
import { Alternatives } from '../forms/alternatives.tsx';
import { beamAlternatives, beamForm } from '../forms/beam.ts';
import { refusalOf } from '../forms/commit.ts';
import { anyTypeOptions, equipmentGroups, toConfirm, withoutFields } from '../forms/equipment.ts';
import { Field } from '../forms/field.tsx';
import { Form } from '../forms/form.tsx';
import { orbitAlternatives, orbitForm, orbitHelp } from '../forms/orbit.ts';
import { type FieldSpec, field, type Group, NAME } from '../forms/spec.ts';
import { markName } from '../map/satellites.ts';
import { ACCENT, BEAM } from '../map/style.ts';
import { faultOf, watchedPicture } from '../state/orbits.ts';
import { setSatelliteType } from '../state/sharing.ts';
import { study } from '../state/study.ts';
import { typeOf } from '../state/terminals.ts';
import { formatPlace } from '../units.ts';
import { t } from '../words.ts';

/** These belong to a terminal on or near the ground, or to its wanted link. */
const NOT_IN_ORBIT =
  /^(heightM|clutter|sector|m(in|ax)ElevationDeg|pointing|limits|verticalBeamwidthDeg|sensitivityDbm|processingGainDb|radomeLossDb)/;

function typeField(satellite: Satellite): FieldSpec {
  const none = equippedSatellite({ id: satellite.id }).type;
  return field('type', {
    options: anyTypeOptions(
      ({ id, service }) =>
        id === satellite.type || (id !== none && (service === 'satellite' || service === 'reference')),
    ),
    prompt: say('blank.flux-limit'),
    help: typeOf(equippedSatellite(satellite))?.source ?? say('form.type.help'),
  });
}

function equipment(satellite: Satellite): Group[] {
  const [common, ...folded] = withoutFields(equipmentGroups(study.value, equippedSatellite(satellite)), NOT_IN_ORBIT);
  const fields = common.fields.map((spec) => ({ ...spec, fallback: spec.fallback ?? say('blank.flux-limit') }));
  return [{ title: say('group.power'), fields }, ...folded];
}

/** It is apart from the form, so that the form is not drawn again at each frame. */
function Whereabouts(): VNode {
  const picture = watchedPicture.value;
  const key: KeyEntry[] = [
    { title: t('orbits.track'), colour: ACCENT },
    { title: t('orbits.in-view'), colour: ACCENT, mark: 'dashed' },
    { title: t('form.satellites.beam'), colour: BEAM },
  ];
  return (
    <div class="lead whereabouts">
      <Key entries={key} />
      <p>
        {picture &&
          t('orbits.whereabouts', {
            name: markName(picture),
            altitude: km(Math.round(picture.place.altitudeKm)),
            place: formatPlace(picture, 1),
          })}
      </p>
    </div>
  );
}

export function SatelliteDetail({ satellite, index }: { satellite: Satellite; index: number }): VNode {
  const at = ['satellites', index];
  const usual = typeOf(satellite)?.inOrbit ?? {};
  const type = typeField(satellite);
  const orbit = field('orbit', { help: orbitHelp(satellite, usual.orbit) });
  const beam = beamForm(satellite, usual);
  return (
    <>
      <Whereabouts />
      <Form at={at} groups={[{ fields: [NAME] }]} />
      <Field
        spec={type}
        value={satellite.type}
        refusal={refusalOf(at, type)}
        onCommit={(picked) => void setSatelliteType(index, picked as string | undefined)}
      />
      <Alternatives
        at={at}
        spec={satellite.orbit ? orbit : toConfirm(orbit, satellite)}
        alternatives={orbitAlternatives(satellite, usual.orbit)}
        current={orbitForm(satellite)}
        fault={faultOf(satellite.id)}
      />
      <Alternatives
        at={at}
        spec={field('satellites.beam', {
          // A note on its pointing, or on its scan as a whole, leads here.
          key: beam === 'scan' ? 'scan' : 'pointing',
          ...(beam === 'type' && !usual.crossLinks && { help: say('orbits.unknown-aim.help') }),
        })}
        alternatives={beamAlternatives(study.value, satellite, usual)}
        current={beam}
      />
      <Form at={at} groups={equipment(satellite)} />
    </>
  );
}
