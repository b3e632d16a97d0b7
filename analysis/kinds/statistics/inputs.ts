/** The table of what a run rests on, so that a report or an annex can be read without the study. */
import { round } from '../../../common/numbers.ts';
import {
  altitude,
  db,
  degrees,
  joined,
  km2,
  metres,
  moment,
  percent,
  place,
  plain,
  range,
  say,
  type Value,
} from '../../../messages/values.ts';
import type { Table } from '../../../study/results/result.ts';
import { setsOf } from '../../../study/space/sets.ts';
import { orbitWords } from '../../../study/terminal/unconfirmed.ts';
import { isoTime } from '../../../study/text/times.ts';
import type { Population } from '../../scene/deployment/population.ts';
import type { SharingScene } from '../../scene/motion/sharing-scene.ts';
import type { ParticipantRadio, SatelliteParticipant } from '../../scene/participants.ts';
import { sendersOf } from './notes.ts';
import type { Setup } from './setup.ts';

const MOST_ROWS = 200;

function orbitOf(sharing: SharingScene, satellite: SatelliteParticipant): Value {
  const { stated, orbit } = sharing.spacecraftOf(satellite);
  const { longitudeDeg, altitudeKm = 0, inclinationDeg = 0 } = stated;
  const count = orbit.members;
  if (longitudeDeg !== undefined) return say('inputs.geostationary', { longitude: degrees(longitudeDeg) });
  if (orbit.epochMs === undefined)
    return say('inputs.circular', { count, orbit: orbitWords({ altitudeKm, inclinationDeg }) });
  const [{ number = '', name = number }] = setsOf(stated);
  return say('inputs.elements', { count, name: number || name, epoch: moment(isoTime(orbit.epochMs)) });
}

function spreadOf({ stations, area, terms }: Population): Value {
  const { activePercent, bandGHz, powerCutDb } = terms;
  const spread = { count: Math.round(stations), area: km2(area.areaKm2, 1), active: percent(activePercent) };
  return joined(
    [
      say('inputs.deployed', spread),
      bandGHz ? range(...bandGHz, 'GHz') : '',
      powerCutDb ? say('inputs.cut', { cut: db(powerCutDb) }) : '',
    ],
    '; ',
  );
}

function whereOf(sharing: SharingScene, { platform }: ParticipantRadio): Value {
  if (platform.kind === 'satellite') return orbitOf(sharing, platform);
  if (platform.kind === 'deployment') return spreadOf(sharing.populationOf(platform));
  if (platform.kind === 'area') return say('search.area');
  const [first] = sharing.locator.whereabouts(platform).positions;
  return platform.kind === 'track'
    ? say('inputs.flight', { place: place(first, 4), altitude: altitude(first.antennaM, 0) })
    : say('inputs.station', { place: place(first), height: metres(first.heightM, 1) });
}

export function inputsTable({ runs, sharing }: Setup): Table<Value> {
  const radios = [
    ...runs.map(({ reception }) => ({ role: 'victim', radio: reception.radio, tuned: reception.radio.terminal.rx })),
    ...runs.flatMap(({ reception }) =>
      sendersOf(reception).map((radio) => ({ role: 'interferer', radio, tuned: radio.terminal.tx })),
    ),
  ];
  const distinct = new Map(
    radios.map((one) => [`${one.role} ${one.radio.index} ${one.tuned?.frequencyGHz} ${one.radio.platform.id}`, one]),
  );
  return {
    id: 'inputs',
    title: say('inputs.title'),
    columns: [
      { key: 'id', title: say('form.name'), names: 'entry' },
      {
        key: 'role',
        title: say('form.role'),
        terms: { victim: say('fact.victim'), interferer: say('assessment.interferer') },
      },
      { key: 'type', title: say('form.type'), names: 'type' },
      { key: 'where', title: say('inputs.where') },
      { key: 'frequencyGHz', title: say('agreement.centre'), unit: 'GHz' },
      { key: 'bandwidthMHz', title: say('agreement.bandwidth'), unit: 'MHz' },
      { key: 'powerDbm', title: say('fact.power'), unit: 'dBm' },
      { key: 'gainDbi', title: say('agreement.gain'), unit: 'dBi' },
    ],
    rows: [...distinct.values()].slice(0, MOST_ROWS).map(({ role, radio, tuned }) => {
      const { platform, terminal } = radio;
      const [sent, atFluxLimit] = [
        role === 'interferer' && terminal.tx,
        role === 'interferer' && terminal.tx?.atFluxLimit,
      ];
      const hasBand = sent && platform.kind === 'deployment' && platform.entry.bandGHz;
      return {
        ...{ id: platform.id, role, type: terminal.typeId, where: plain(whereOf(sharing, radio)) },
        frequencyGHz: tuned && !hasBand ? round(tuned.frequencyGHz, 6) : null,
        bandwidthMHz: tuned ? round(tuned.bandwidthMHz, 3) : null,
        powerDbm: sent && !atFluxLimit ? round(sent.powerDbm, 2) : null,
        gainDbi: atFluxLimit ? null : round(terminal.pattern.gainDbi, 2),
      };
    }),
  };
}
