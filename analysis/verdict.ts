import type { Code, PlainCode } from '../messages/codes.ts';
import type { Note } from '../messages/notes.ts';
import type { Value } from '../messages/values.ts';
import { say, sentences } from '../messages/values.ts';
import type { Findings } from '../study/results/result.ts';

/** The notes that tell of something left out or not checked, and what a verdict then adds. */
const CAVEATS: Partial<Record<Code, PlainCode>> = {
  'agreement.left-out': 'caveat.left-out',
  'agreement.no-zone-for': 'caveat.no-zone-for',
  'agreement.not-a-source': 'caveat.not-a-source',
  'air.time-raised': 'caveat.time-raised',
  'assessment.touching': 'caveat.touching',
  'channels.criterion-used-up': 'caveat.criterion-used-up',
  'coverage.cut-off': 'caveat.cut-off',
  'limits.may-exceed': 'caveat.may-exceed',
  'link.from-one-place': 'caveat.from-one-place',
  'link.neighbour-unchecked': 'caveat.neighbour-unchecked',
  'link.too-long': 'caveat.short-gaps',
  'statistics.area-drawn': 'caveat.area-drawn',
  'statistics.diluted': 'caveat.diluted',
  'statistics.drifts': 'caveat.drifts',
  'statistics.flux-in-orbit': 'caveat.flux-in-orbit',
  'statistics.never-on': 'caveat.never-on',
  'statistics.partner-left-out': 'caveat.partner-left-out',
  'statistics.unlinked': 'caveat.unlinked',
  'statistics.pooled': 'caveat.pooled',
  'statistics.several-partners': 'caveat.several-partners',
  'statistics.usual-channel': 'caveat.usual-channel',
  'statistics.outside-area': 'caveat.outside-area',
  'sum.needs-statistics': 'caveat.needs-statistics',
  'sum.aeronautical-only': 'caveat.aeronautical-only',
  'sum.criterion-used-up': 'caveat.criterion-used-up',
  'trigger.out-of-range': 'caveat.out-of-range',
  'zone.envelope-unsettled': 'caveat.unsettled',
  'zone.ground-unexamined': 'caveat.unexamined',
};

/** An answer that is no kinder than its notes. */
export function concluded(
  { verdict, passes }: { verdict: Value; passes?: boolean },
  notes: Note[],
): Pick<Findings, 'verdict' | 'passes' | 'notes'> {
  const caveats = [...new Set(notes.flatMap(({ code }) => CAVEATS[code] ?? []))];
  if (caveats.length === 0) return { verdict, passes, notes };
  const caveat = caveats.length > 1 ? say('caveat.several', { count: caveats.length }) : say(caveats[0]);
  return { verdict: sentences(verdict, caveat), passes: passes && undefined, notes };
}
