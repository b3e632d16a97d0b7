/** A result that is sent while its run goes on. For scripts it is unfit; on the page it is provisional. */
import type { Code } from '../../messages/codes.ts';
import type { Note } from '../../messages/notes.ts';
import { say } from '../../messages/values.ts';
import type { ResultDataReply } from '../../study/api.ts';

const UNDER_WAY: Code[] = ['statistics.under-way', 'sweep.unfinished'];

const isUnderWay = ({ code }: Note): boolean => UNDER_WAY.includes(code);

export function isInterim({ notes }: ResultDataReply): boolean {
  return notes.some(isUnderWay);
}

/** Its figures stay, but it has no yes or no. Whatever else makes it unfit is still told. */
export function asProvisional(result: ResultDataReply, cancelled = false): ResultDataReply {
  const notes = result.notes.filter((note) => !isUnderWay(note));
  const verdict = cancelled ? say('progress.cut-short') : say('progress.provisional');
  const unfit = notes.some(({ severity }) => severity === 'unfit');
  const features = result.features.map((feature) =>
    'meanInrDb' in feature.properties
      ? { ...feature, properties: { ...feature.properties, verdict: 'may fail' } }
      : feature,
  );
  return {
    ...result,
    features,
    notes,
    passes: undefined,
    verdict: unfit ? say('verdict.unfit', { verdict }) : verdict,
  };
}
