/**
 * Go is a promise that a plan's zones lie within the sealed outlines. The terms make that likely, but a lower flight or
 * another site can reach ground that the annex did not. So the plan's own zones are drawn, and held to the outlines.
 */
import type { Position } from 'geojson';
import type { LatLon } from '../../../../common/geo.ts';
import { boundaryDistance } from '../../../../common/geometry/boundary-distance.ts';
import { farthestOf } from '../../../../common/geometry/depth.ts';
import { boundsOf } from '../../../../common/geometry/frame.ts';
import { greatestBy } from '../../../../common/numbers.ts';
import { country, dbm, place, say, type Value } from '../../../../messages/values.ts';
import type { Reason } from '../../../../study/results/agreement.ts';
import { polygonsOf, type ResultFeature } from '../../../../study/results/result.ts';
import { territoriesIn } from '../../../../terrain/territories.ts';
import type { Context } from '../../../context.ts';
import { areaWords, placeCells } from '../../../coupling/facts.ts';
import { withCriteria } from '../../../coupling/pairing.ts';
import { areaOfKm2, stretchesIn } from '../../../field/administrations.ts';
import { gridOf } from '../../../field/union.ts';
import { named } from '../../../scene/platform.ts';
import { targetsOf } from '../../../scene/radio.ts';
import { dilated, type Grid } from '../../../sweep/grid.ts';
import { zoneTitle } from '../matrix.ts';
import { type Pair, pairingOf, type System } from '../setup.ts';
import { type Zone, zonesOf } from '../zones.ts';
import type { Match } from './matching.ts';
import type { Agreed, Planned } from './terminals.ts';

/** The cuts in power that are tried, until one brings the zones within the outlines. */
const CUTS_DB = [1, 2, 3, 6, 10, 20];

interface Overflow {
  zone: Zone;
  areaKm2: number;
  farthest: LatLon;
  /** Whose outline it passes, if not the whole one. */
  land?: Value;
}

/** All that a terminal's zones depend on, but for the places that it points at. */
function likeness({ platform: { kind, entry }, radios }: Planned | Agreed): string {
  const { lat, lon, altitudeM, geometry, ceilingM, maxGroundM, maxSlopeDeg, points, above, silent } = entry;
  const terminals = radios.map(({ terminal, beam }) => ({ ...terminal, beam, notes: [], typeName: '' }));
  return JSON.stringify([
    kind,
    lat,
    lon,
    altitudeM,
    geometry,
    ceilingM,
    maxGroundM,
    maxSlopeDeg,
    points,
    above,
    silent,
    terminals,
  ]);
}

/** Its zones are the sealed ones. */
export function isAsSealed({ planned, agreed }: Match, all: Match[]): boolean {
  const isSame = (match: Match | undefined): boolean =>
    !!match?.agreed && likeness(match.planned) === likeness(match.agreed);
  const targets = planned.radios.flatMap(targetsOf).map((target) => all.find((one) => one.planned.platform === target));
  return isSame({ planned, agreed, reasons: [] }) && targets.every(isSame);
}

function overflowOf(zone: Zone, { study, home }: System, outlines: ResultFeature[]): Overflow[] {
  const { frame } = zone.grid;
  const beyond = (grid: Grid, polygons: Position[][][], land?: Value): Overflow[] => {
    const stretches = stretchesIn(grid, polygons, { outside: true });
    if (stretches.length === 0) return [];
    const { place: farthest } = farthestOf(
      frame,
      stretches,
      polygons.length > 0 ? boundaryDistance({ polygons }) : () => 0,
    );
    return [{ zone, areaKm2: areaOfKm2(frame, stretches), farthest, land }];
  };
  const outlineOf = (layer: string, code?: string): Position[][][] =>
    outlines
      .filter(({ properties }) => properties.layer === layer && properties.administration === code)
      .flatMap(polygonsOf);
  // A zone's edge lies between its nodes and the next.
  const whole = beyond(dilated(zone.grid), outlineOf('outline'));
  if (whole.length > 0) return whole;
  return territoriesIn(study, boundsOf(frame)).flatMap(({ code, name, polygons }) =>
    code === home.code
      ? []
      : beyond(
          gridOf(frame, stretchesIn(zone.grid, polygons)),
          outlineOf('national-outline', code),
          country(code, name),
        ),
  );
}

/** `context` is the plan's. */
export async function outlineReasons(
  system: System,
  outlines: ResultFeature[],
  { planned, agreed }: Match,
  context: Context,
): Promise<Reason[]> {
  const overflowsOf = async (pairs: Pair[]): Promise<Overflow[]> =>
    (await zonesOf(system, pairs, context, { inCorridor: false })).flatMap((zone) =>
      overflowOf(zone, system, outlines),
    );
  const { platform: source, radios } = planned;
  const pairs = system.pairs
    .filter((pair) => pair.source === agreed?.platform)
    .map((pair) => ({ ...pair, source, pairing: pairingOf(system, context.scene, { ...pair, source }) }))
    .filter(({ pairing }) => pairing.cases.length > 0);
  const overflows = await overflowsOf(pairs);
  if (overflows.length === 0) return [];

  let left = overflows;
  let cutDb: number | undefined;
  // A relay's two terminals have a power each, and no power changes what a terminal suffers.
  const oneSender = new Set(radios.map(({ terminal }) => terminal.typeId)).size === 1;
  for (const tryDb of oneSender && overflows.every(({ zone }) => zone.direction === 'transmit') ? CUTS_DB : []) {
    const open = pairs.filter(({ service, direction }) =>
      left.some(({ zone }) => zone.service === service && zone.direction === direction),
    );
    left = await overflowsOf(open.map((pair) => ({ ...pair, pairing: withCriteria(pair.pairing, tryDb) })));
    if (left.length > 0) continue;
    cutDb = tryDb;
    break;
  }
  const { zone, areaKm2, farthest, land } = greatestBy(overflows, (one) => one.areaKm2);
  const title = zoneTitle(system, zone);
  const outline = land ? say('check.outline-for', { country: land }) : say('check.sealed-outline');
  const text = say('check.outside-outline', {
    zone: title,
    outline,
    area: areaWords(areaKm2),
    place: place(farthest, 4),
  });
  const powerDbm = cutDb && Number(radios[0].terminal.tx?.powerDbm) - cutDb;
  const remedy =
    powerDbm === undefined
      ? say('check.keep-nearer', { agreed: named(agreed?.platform ?? source) })
      : say('check.lower-power', { power: dbm(powerDbm) });
  return [
    {
      code: 'outside-outline',
      id: source.id,
      ...placeCells(farthest),
      text,
      remedy,
      ...(powerDbm !== undefined && { change: { powerDbm } }),
    },
  ];
}
