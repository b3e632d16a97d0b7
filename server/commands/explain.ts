import type { Progress } from '../../analysis/context.ts';
import { mergedNotes, type Note } from '../../messages/notes.ts';
import { about, analysisEntry, joined, type Value } from '../../messages/values.ts';
import type { ExplanationData } from '../../study/results/explanation.ts';
import { explanationInWords } from '../../study/results/words.ts';
import { openRuntime } from '../runtime.ts';
import { wording } from './audience.ts';
import { factLines } from './facts.ts';
import { type CommonOptions, runtimeOptions } from './options.ts';
import { placeText, readPoints } from './points.ts';
import { openStudy } from './study-file.ts';
import { print, printJson, printNotes, showProgress } from './terminal.ts';

/** Each explanation holds its profile, so a long list goes in parts. */
const PLACES_AT_ONCE = 1000;

export async function explain(
  studyPath: string,
  analysisId: string,
  words: string[],
  options: CommonOptions & { json?: boolean },
): Promise<void> {
  const study = await openStudy(studyPath, [analysisId]);
  const places = await readPoints(words);
  const { engine, close } = await openRuntime({ ...runtimeOptions(options), lazy: true });
  const onProgress = (progress: Progress): void => showProgress(analysisEntry(analysisId), progress);
  let notes: Note[] = [];
  try {
    for (let first = 0; first < places.length; first += PLACES_AT_ONCE) {
      const part = places.slice(first, first + PLACES_AT_ONCE);
      const budgets = await engine.budgets(study, analysisId, part, { onProgress });
      for (const budget of budgets)
        await (options.json ? printJson(explanationInWords(budget, wording()).record) : print(inWords(budget)));
      notes = mergedNotes([...notes, ...budgets.flatMap((budget) => budget.notes)]);
    }
  } finally {
    printNotes(notes);
    await close();
  }
}

function inWords({ record, verdict, sections }: ExplanationData): Value {
  const terms = sections.flatMap(({ title, facts }) => [title, ...factLines(facts)]);
  return joined([joined([about(placeText(record), verdict), ...terms], '\n'), '\n'], '');
}
