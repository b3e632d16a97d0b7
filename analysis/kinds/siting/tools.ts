import { course, type LatLon } from '../../../common/geo.ts';
import { round } from '../../../common/numbers.ts';
import { ENGLISH } from '../../../messages/languages.ts';
import type { Note } from '../../../messages/notes.ts';
import { note, noteWords } from '../../../messages/notes.ts';
import { metres, place, say } from '../../../messages/values.ts';
import { clearanceOver } from '../../../radio/link/sight.ts';
import { lastTrue } from '../../../radio/search.ts';
import { refraction } from '../../../radio/slant/refraction.ts';
import { LOWEST_MAST_M } from '../../../radio/types.ts';
import type { MastHeightReply, MastHeightRequest } from '../../../study/api.ts';
import { namesIn } from '../../../study/names.ts';
import { Corridor } from '../../../terrain/corridor.ts';
import type { LoadGround } from '../../../terrain/highest.ts';
import { profileTo } from '../../../terrain/profile.ts';
import type { Radial } from '../../../terrain/types.ts';
import { type LinkEnd, sightKm } from '../../coupling/link/hop.ts';
import { Flight, flightRegion, PARKED_HEIGHT_M } from '../../scene/flight.ts';
import { faultAt } from '../../scene/platform.ts';
import { Scene } from '../../scene/scene.ts';

const TALLEST_MAST_M = 1000;
const MOST_TARGETS = 20_000;

/** The lowest mast, to a tenth of a metre, from which a station has a point, or all of a track, in RLOS. */
export async function mastHeight(request: MastHeightRequest, load: LoadGround): Promise<MastHeightReply> {
  const station = new Scene(request.study).find(request.station, ['station'], ['station']).entry;
  const site = { lat: station.lat, lon: station.lon };
  const { targets, groundM, notes } = await targetsOf(request, site, load);
  const english = ENGLISH.with({ names: namesIn(request.study) });
  const reply = (heightM: number | null, all: Note[]): MastHeightReply => ({
    heightM,
    notes: all,
    warnings: all.map((one) => english.text(noteWords(one))),
  });
  const hopeless = (target: LinkEnd): MastHeightReply =>
    reply(null, [
      ...notes,
      note('caution', 'mast.hopeless', { tallest: metres(TALLEST_MAST_M), place: place(target, 4) }),
    ]);
  const corridor = new Corridor();
  for (const target of targets) {
    if (course(site, target).distanceKm > sightKm(groundM + TALLEST_MAST_M, undefined, target.altitudeM))
      return hopeless(target);
    corridor.add(site, target);
  }
  const terrain = await load(corridor.region());

  let mastM = LOWEST_MAST_M;
  let rays = refraction(groundM + mastM);
  let profile: Radial | undefined;
  // Going over the track from coarse to fine raises the mast a few times, not at every point.
  for (const every of [2048, 256, 32, 4, 1]) {
    for (let i = targets.length - 1; i >= 0; i -= every) {
      const path = profileTo(terrain, site, targets[i], profile);
      profile = path;
      const sees = (from: typeof rays): boolean =>
        clearanceOver(path, from, from.elevationDeg(path.distanceKm[path.count - 1], targets[i].altitudeM), 1)
          .fresnel >= 0;
      if (sees(rays)) continue;
      const seesFrom = (heightM: number): boolean => sees(refraction(groundM + heightM));
      if (!seesFrom(TALLEST_MAST_M)) return hopeless(targets[i]);
      mastM = Math.ceil(10 * lastTrue(seesFrom, TALLEST_MAST_M, mastM, 0.02)) / 10;
      rays = refraction(groundM + mastM);
    }
  }
  return reply(mastM, notes);
}

async function targetsOf(
  { study, target }: MastHeightRequest,
  site: LatLon,
  load: LoadGround,
): Promise<{ targets: LinkEnd[]; groundM: number; notes: Note[] }> {
  if ('track' in target) {
    const track = new Scene(study).find(target.track, ['track'], ['target', 'track']).entry;
    const region = flightRegion(track, 1);
    const terrain = await load({ ...region, points: [...region.points, site] });
    const flight = new Flight(track, terrain);
    const { samples, notes } = flight.sample(Math.max(terrain.stepM(site) / 1000, flight.lengthKm / MOST_TARGETS));
    return { targets: flight.silence.runsBetween(samples).flat(), groundM: terrain.heightM(site.lat, site.lon), notes };
  }
  const { lat, lon, heightM } = target;
  if (heightM !== undefined && target.altitudeM !== undefined) {
    throw faultAt(['target'], say('mast.height-and-altitude'));
  }
  const terrain = await load({ points: [site, { lat, lon }], radiusKm: 1 });
  const underM = terrain.heightM(lat, lon);
  const altitudeM = target.altitudeM ?? underM + (heightM ?? PARKED_HEIGHT_M);
  if (altitudeM < underM) {
    throw faultAt(
      ['target'],
      say('mast.target-underground', { altitude: metres(altitudeM), ground: metres(round(underM, 1)) }),
    );
  }
  return { targets: [{ lat, lon, altitudeM }], groundM: terrain.heightM(site.lat, site.lon), notes: [] };
}
