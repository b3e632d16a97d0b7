/** Satellites and deployments are in no sum but that of statistics. Any other sum must say what that leaves out. */
import { clamp } from '../../common/numbers.ts';
import { type Note, note } from '../../messages/notes.ts';
import { fdrDb } from '../../radio/masks.ts';
import type { Terminal } from '../../radio/types.ts';
import { noteOnAll } from '../scene/notes.ts';
import { type Participant, Participants } from '../scene/participants.ts';
import type { Platform } from '../scene/platform.ts';
import type { Scene } from '../scene/scene.ts';

/** More than this is the floor of a mask. */
const ON_CHANNEL_DB = 55;

/** `listeners` are the sum's receivers. They are absent where it names its interferers, and so leaves out the rest on purpose. */
export function sharingNotes(
  scene: Scene,
  present: Platform[],
  listeners?: { victims: Platform[]; visitors: Terminal[] },
): Note[] {
  const participants = new Participants(scene);
  const { satellites, deployments } = participants;
  if (satellites.length + deployments.length === 0) return [];
  const tracks = (platform: Platform): boolean =>
    platform.kind === 'station' &&
    !scene.terminalOf(platform).steering.pointing &&
    participants.spacePartnersOf(platform).length > 0;
  const { victims = [], visitors = [] } = listeners ?? {};
  const receivers = [...victims.flatMap((one) => scene.radiosOf(one).map(({ terminal }) => terminal)), ...visitors];
  const reaches = (participant: Participant): boolean =>
    participants.radiosOf(participant).some(({ terminal: { tx } }) => {
      if (!tx) return false;
      const [lowGHz, highGHz] = (participant.kind === 'deployment' && participant.entry.bandGHz) || [
        tx.frequencyGHz,
        tx.frequencyGHz,
      ];
      return receivers.some(
        ({ rx }) => rx && fdrDb({ ...tx, frequencyGHz: clamp(rx.frequencyGHz, lowGHz, highGHz) }, rx) < ON_CHANNEL_DB,
      );
    });
  return [
    ...noteOnAll(
      note('caution', 'sum.follows-satellite'),
      satellites.length > 0 ? present.filter(tracks) : [],
      'partner',
    ),
    ...noteOnAll(
      note('caution', 'sum.needs-statistics'),
      listeners ? [...satellites, ...deployments].filter(reaches) : [],
    ),
  ];
}
