import type { Progress } from '../../analysis/context.ts';
import type { Explanation } from '../../study/results/explanation.ts';
import { openRuntime } from '../runtime.ts';
import { factLines } from './facts.ts';
import { type CommonOptions, runtimeOptions } from './options.ts';
import { readPoints } from './points.ts';
import { openStudy } from './study-file.ts';
import { print, printJson, showProgress, warn } from './terminal.ts';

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
  const onProgress = (progress: Progress): void => showProgress(analysisId, progress);
  const warnings = new Set<string>();
  try {
    for (let first = 0; first < places.length; first += PLACES_AT_ONCE) {
      const part = places.slice(first, first + PLACES_AT_ONCE);
      for (const explanation of await engine.explain(study, analysisId, part, { onProgress })) {
        await (options.json ? printJson(explanation.record) : print(inWords(explanation)));
        for (const warning of explanation.warnings) warnings.add(warning);
      }
    }
  } finally {
    warn(warnings);
    await close();
  }
}

function inWords({ record, verdict, sections }: Explanation): string {
  const terms = sections.flatMap(({ title, facts }) => [title, ...factLines(facts)]);
  return [`${record.lat},${record.lon}: ${verdict}`, ...terms, ''].join('\n');
}
