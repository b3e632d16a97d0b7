import { z } from 'zod';
import type { Progress } from '../../analysis/context.ts';
import { InputError } from '../../common/errors.ts';
import { analysisEntry, say } from '../../messages/values.ts';
import { withEdits } from '../../study/edits/apply.ts';
import { inputsOf, sameInputs } from '../../study/inputs.ts';
import { findAnalysis } from '../../study/names.ts';
import { parseEdited } from '../../study/read.ts';
import type { Proposal } from '../../study/results/proposal.ts';
import type { Result } from '../../study/results/result.ts';
import type { Study } from '../../study/schema/study.ts';
import { openRuntime } from '../runtime.ts';
import { audience, titleOf } from './audience.ts';
import { type CommonOptions, runtimeOptions, wholeNumber } from './options.ts';
import { openStudy, studyFileAt } from './study-file.ts';
import { note, print, printNotes, showProgress } from './terminal.ts';

const withProposals = z.object({
  choices: z.array(
    z.object({
      title: z.string(),
      conditions: z.array(z.string()),
      cost: z.string(),
      edits: z.array(z.object({ id: z.string(), change: z.record(z.string(), z.unknown()) })),
    }),
  ),
});

/** Lists the choices of an analysis, or writes one of them into the study. */
export async function apply(
  studyPath: string,
  analysisId: string,
  numberText: string | undefined,
  options: CommonOptions & { out?: string },
): Promise<void> {
  const { out } = options;
  if (numberText === undefined && out !== undefined) throw new InputError(say('apply.out-needs-number'));
  if (numberText !== undefined && (out ?? studyPath) === '-') throw new InputError(say('apply.needs-file'));
  const study = await openStudy(studyPath, [analysisId]);
  // A bad path is refused before the work.
  const file = numberText === undefined ? undefined : await studyFileAt(out ?? studyPath);
  const result = await resultOf(study, analysisId, options);
  const choices: Proposal[] | undefined = withProposals.safeParse(result.details).data?.choices;
  const analysis = analysisEntry(analysisId);
  if (!choices) throw new InputError(say('apply.no-choices-of-kind', { analysis }));
  printNotes(result.notes);
  if (!file) {
    await print(`${titleOf(analysisId)}\n  ${result.verdict}`);
    for (const [i, choice] of choices.entries()) await printChoice(choice, i + 1);
    return;
  }

  if (choices.length === 0) throw new InputError(say('apply.no-choices', { analysis, verdict: result.verdict }));
  const number = wholeNumber(numberText, 'NUMBER', 1, choices.length) ?? 1;
  const choice = choices[number - 1];
  await file.change((current) => {
    const before = out === undefined ? current?.study : study;
    if (!before || !readAlike(before, study, analysisId))
      throw new InputError(say('apply.changed', { file: studyPath }));
    return parseEdited(withEdits(before, choice.edits), before, out ?? studyPath);
  });
  await printChoice(choice, number);
  note(say('apply.written', { number, file: out ?? studyPath }));
}

async function resultOf(study: Study, id: string, options: CommonOptions): Promise<Result> {
  const { engine, close } = await openRuntime({ ...runtimeOptions(options), lazy: true });
  const onProgress = (progress: Progress): void => showProgress(analysisEntry(id), progress);
  try {
    return await engine.run(study, id, { ...audience(), onProgress });
  } finally {
    await close();
  }
}

/** A choice holds only for the study that it was found for. */
function readAlike(now: Study, then: Study, id: string): boolean {
  const analysis = now.analyses.find((each) => each.id === id);
  return !!analysis && sameInputs(inputsOf(now, analysis), inputsOf(then, findAnalysis(then, id)));
}

function printChoice({ title, conditions, cost }: Proposal, number: number): Promise<void> {
  return print([`\n${number}. ${title}`, ...conditions, cost].join('\n   '));
}
