/** The answers about a sealed file in one language, for scripts. */
import { noteWords } from '../../messages/notes.ts';
import type { Wording } from '../../messages/wording.ts';
import { namesIn } from '../names.ts';
import type { MissionCheck, SealDifference, Verification } from '../results/agreement.ts';
import { tableInWords } from '../results/words.ts';

export function checkInWords(check: MissionCheck, given: Wording): MissionCheck<string> & { warnings: string[] } {
  const wording = given.with({ names: namesIn(check.plan) });
  return {
    ...check,
    verdict: wording.text(check.verdict),
    reasons: check.reasons.map((reason) => ({
      ...reason,
      text: wording.text(reason.text),
      remedy: wording.text(reason.remedy),
    })),
    provisos: check.provisos.map((proviso) => wording.text(proviso)),
    tables: check.tables.map((table) => tableInWords(table, wording)),
    warnings: check.notes.map((note) => wording.text(noteWords(note))),
  };
}

export function verificationInWords(verification: Verification, wording: Wording): Verification<string> {
  const differences = verification.differences.map(({ what, text }) => ({ what, text: wording.text(text) }));
  return { ...verification, verdict: wording.text(verification.verdict), differences };
}

export function differenceInWords(difference: SealDifference, wording: Wording): SealDifference<string> {
  const [terms, zones, labels] = [difference.terms, difference.zones, difference.labels].map((list) =>
    list.map((words) => wording.text(words)),
  );
  return { ...difference, verdict: wording.text(difference.verdict), terms, zones, labels };
}
