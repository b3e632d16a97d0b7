import { concerning, type Note, note, onAnalysis, onStudy } from '../../../messages/notes.ts';
import { allOf, typeEntry } from '../../../messages/values.ts';
import { scheduleOf } from '../../../study/agreement/schedule.ts';
import { notesOfTrial } from '../../../study/terminal/notes.ts';
import type { Context } from '../../context.ts';
import { pathNotes } from '../../coupling/pairing.ts';
import { noteOnAll, platformNotes, withClutterNotes } from '../../scene/notes.ts';
import type { Platform } from '../../scene/platform.ts';
import type { Whereabouts } from '../../scene/whereabouts.ts';
import { missionOf, type System } from './setup.ts';

/** What the result must say of its sources, its services and its terms. */
export function notesOn(system: System, whereOf: (source: Platform) => Whereabouts, { study, scene }: Context): Note[] {
  const { request, sources, pairs } = system;
  const unmet = (request.protect ?? []).filter((_, i) => !pairs.some(({ service }) => service === i));
  const unpaired = sources.filter((source) => !pairs.some((pair) => pair.source === source));
  const { period, hours } = scheduleOf(study.agreement);
  const unread = (['period', 'hours'] as const).filter(
    (key) => study.agreement?.[key]?.trim() && !{ period, hours }[key],
  );
  return [
    ...platformNotes(scene, sources, whereOf),
    ...pairs.flatMap(({ pairing, service }) => [
      ...[...new Set(pairing.cases.map(({ other }) => other))].flatMap((other) =>
        notesOfTrial(withClutterNotes(other), request.protect ? `protect.${service}` : 'protect'),
      ),
      ...pathNotes(study, pairing),
    ]),
    ...(unmet.length > 0
      ? [
          concerning(
            note('info', 'agreement.never-meets', { services: allOf(unmet.map(({ type }) => typeEntry(type))) }),
            onAnalysis('protect'),
          ),
        ]
      : []),
    ...noteOnAll(note('caution', 'agreement.no-zone-for'), unpaired),
    ...noteOnAll(
      note('caution', 'agreement.not-a-source'),
      missionOf(scene).filter((one) => !sources.includes(one)),
    ),
    ...unread.map((key) =>
      concerning(
        note('caution', `agreement.unread-${key}`, { text: study.agreement?.[key] ?? '' }),
        onStudy(`agreement.${key}`),
      ),
    ),
  ];
}
