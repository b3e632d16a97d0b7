/** The links that a plan is for. */
import { InputError } from '../../../common/errors.ts';
import { say } from '../../../messages/values.ts';
import type { Receiver, Transmitter } from '../../../radio/types.ts';
import type { AnalysisOf } from '../../../study/schema/study.ts';
import type { Context } from '../../context.ts';
import type { ServiceLink } from '../../scene/links.ts';
import { ANY_PLATFORM, analysisPath, named, type Platform } from '../../scene/platform.ts';
import type { Scene } from '../../scene/scene.ts';
import { type Tuned, tuningKey } from '../../scene/tuning.ts';

export type ChannelsRequest = AnalysisOf<'channels'>;

export const WAYS = ['uplink', 'downlink'] as const;
export type Way = (typeof WAYS)[number];

/** The field of an aircraft that states each centre. */
export const CENTRE_FIELDS = { uplink: 'rxFrequencyGHz', downlink: 'txFrequencyGHz' } as const;

/** The two ends of one direction; undefined where a link has only the other. */
export function endsOf({ server, aircraft }: Tuned, way: Way): { tx: Transmitter; rx: Receiver } | undefined {
  const [{ tx }, { rx }] = way === 'uplink' ? [server, aircraft] : [aircraft, server];
  return tx && rx && { tx, rx };
}

/** An aircraft has one radio, so its links from all its servers are planned as one. */
export function servedLinksTo(scene: Scene, aircraft: Platform): ServiceLink[] {
  if (aircraft.entry.type === undefined) return [];
  return scene
    .radiosOf(aircraft)
    .flatMap(({ links }) => links)
    .filter((link): link is ServiceLink => link.kind === 'served' && link.client === aircraft);
}

/** Whether its servers give an aircraft different channels, which stating one on it would end. */
export function isSplit(scene: Scene, aircraft: Platform): boolean {
  return new Set(servedLinksTo(scene, aircraft).map(({ terminals }) => tuningKey(terminals.aircraft))).size > 1;
}

/** The aircraft of a mission. */
export function missionOf(request: ChannelsRequest, { scene, study }: Context): Platform[] {
  const path = analysisPath(study, request, 'mission');
  const mission = request.mission
    ? [...new Set(request.mission)].map((id) => scene.find(id, ANY_PLATFORM, path))
    : scene.platforms.filter((platform) => servedLinksTo(scene, platform).length > 0);
  if (mission.length === 0) throw new InputError(say('channels.needs-link'), path);
  for (const aircraft of mission) {
    const links = servedLinksTo(scene, aircraft);
    if (links.length === 0)
      throw new InputError(say('channels.needs-server', { aircraft: named(aircraft) }), [...aircraft.path, 'servedBy']);
    for (const { fault } of links) if (fault) throw fault;
  }
  return mission;
}
