import { InputError } from '../../../common/errors.ts';
import { allOf, country, joined, say } from '../../../messages/values.ts';
import { CATALOGUE } from '../../../radio/catalogue/index.ts';
import { fullWidthMHz } from '../../../radio/masks.ts';
import { DEFAULTS } from '../../../study/defaults.ts';
import type { AnalysisOf, Study } from '../../../study/schema/study.ts';
import { homeTerritory, type Territory, territoryByCode } from '../../../terrain/territories.ts';
import { type Case, type Direction, directionsOf, type Pairing, sidesOf, tryUnknown } from '../../coupling/pairing.ts';
import type { Corridor } from '../../scene/corridor.ts';
import { findSource } from '../../scene/notes.ts';
import { analysisPath, faultAt, type Platform } from '../../scene/platform.ts';
import { footprintOf } from '../../scene/region.ts';
import type { Scene } from '../../scene/scene.ts';

export type AgreementRequest = AnalysisOf<'agreement'>;
type Service = NonNullable<AgreementRequest['protect']>[number];

/** One zone of an agreement: a source against a service, one way. */
export interface Pair {
  source: Platform;
  /** Its place among the services. */
  service: number;
  direction: Direction;
  pairing: Pairing;
}

/** All that an agreement is about. It needs no terrain. */
export interface System {
  study: Study;
  request: AgreementRequest;
  home: Territory;
  sources: Platform[];
  services: Service[];
  pairs: Pair[];
  corridor: Corridor;
}

const OTHER_SERVICES: Service[] = [...CATALOGUE.values()]
  .filter(({ service, inOrbit }) => service !== 'aeronautical' && service !== 'reference' && !inOrbit)
  .map(({ id }) => ({ type: id }));

/** The entries with an M.2114 terminal, and every flight. */
export function missionOf(scene: Scene): Platform[] {
  return scene.platforms.filter((one) => one.entry.type !== undefined && scene.isAeronautical(one));
}

export function systemOf(study: Study, scene: Scene, request: AgreementRequest): System {
  const path = analysisPath(study, request, 'sources');
  const ids = request.sources ?? missionOf(scene).map(({ id }) => id);
  if (ids.length === 0) throw faultAt(path, say('agreement.no-sources'));
  const sources = [...new Set(ids)].map((id) => findSource(scene, id, path));
  const home = homeOf(study, sources);
  const system = { study, request, services: request.protect ?? OTHER_SERVICES };
  const pairs = sources.flatMap((source) =>
    [...system.services.keys()].flatMap((service) =>
      directionsOf(request.direction ?? DEFAULTS.agreement.direction).flatMap((direction) => {
        const pairing = pairingOf(system, scene, { source, service, direction });
        const counts = request.protect ? pairing.cases.length > 0 : pairing.cases.some(sharesBand);
        return counts ? [{ source, service, direction, pairing }] : [];
      }),
    ),
  );
  if (pairs.length === 0) throw faultAt(analysisPath(study, request, 'protect'), say('agreement.no-pairs'));
  const { corridorKm: widthKm, corridorHeightM: heightM } = { ...DEFAULTS.agreement, ...request };
  return { ...system, home, sources, pairs, corridor: { widthKm, heightM } };
}

/** `scene` is the source's, which may be that of a plan. */
export function pairingOf(
  { study, request, services }: Pick<System, 'study' | 'request' | 'services'>,
  scene: Scene,
  { source, service, direction }: Omit<Pair, 'pairing'>,
): Pairing {
  const path = analysisPath(study, request, 'protect', service);
  return tryUnknown(
    study,
    sidesOf(scene.radiosOf(source)),
    { ...request, direction, against: services[service] },
    path,
  );
}

/** The service's channel lies within the 60 dB width of the source's, so a neighbouring passive band counts too. */
function sharesBand({ direction, own, other }: Case): boolean {
  const [ours, theirs] = direction === 'transmit' ? [own.tx, other.rx] : [own.rx, other.tx];
  if (!ours || !theirs) return false;
  return 2000 * Math.abs(ours.frequencyGHz - theirs.frequencyGHz) < fullWidthMHz(ours.mask) + theirs.bandwidthMHz;
}

/** Who asks cannot be told from where the terminals are: a flight may well be over the neighbour. */
function homeOf(study: Study, sources: Platform[]): Territory {
  const { administration: code } = study;
  const home = code === undefined ? undefined : territoryByCode(study, code);
  if (home) return home;
  if (code !== undefined) throw faultAt(['administration'], say('trigger.unknown-administration', { code }));
  const under = sources.flatMap((source) => homeTerritory(study, footprintOf(source).points[0]) ?? []);
  const names = new Map(under.map(({ code, name }) => [code, joined([country(code, name), `(${code})`], ' ')]));
  throw new InputError(say('agreement.needs-home', { count: names.size, countries: allOf([...names.values()]) }), [
    'administration',
  ]);
}
