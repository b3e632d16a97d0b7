import { dirname, resolve } from 'node:path';
import { InputError } from '../../common/errors.ts';
import { about, oneOf, say } from '../../messages/values.ts';
import { decodeText } from '../../study/text/decode.ts';
import { isObject, type JsonObject, parseJson } from '../../study/text/json.ts';
import { quote } from '../../study/text/spelling.ts';
import { wording } from './audience.ts';
import { readInput, readLines } from './input.ts';
import { printJson } from './terminal.ts';

/** A model checks its own input. */
type Model = (input: never) => { lossDb: number };

const MODELS: Record<string, () => Promise<Model>> = {
  p452: async () => (await import('../../radio/p452/plain.ts')).p452,
  p528: async () => (await import('../../radio/p528/plain.ts')).p528,
};

export async function loss(name: string, path = '-'): Promise<void> {
  const key = name.toLowerCase().replace('.', '');
  if (!Object.hasOwn(MODELS, key)) {
    throw new InputError(say('cli.no-model', { name: quote(name), known: oneOf(Object.keys(MODELS)) }));
  }
  const model = await MODELS[key]();
  let lines = await readLines(path, say('cli.give-cases'));
  // One case, indented over many lines.
  if (lines[0]?.text === '{') lines = [{ ...lines[0], text: lines.map(({ text }) => text).join('\n') }];

  for (const { text, where } of lines) {
    try {
      const { lossDb, ...terms } = model((await inputOf(text, path)) as never);
      await printJson({ lossDb, ...terms });
    } catch (error) {
      throw error instanceof InputError ? new InputError(about(where, error.words)) : error;
    }
  }
}

async function inputOf(line: string, path: string): Promise<JsonObject> {
  const value = parseJson(line, wording().text(say('cli.the-case')));
  const input = isObject(value) && 'input' in value ? value.input : value;
  if (!isObject(input)) throw new InputError(say('cli.not-a-case', { example: '{"input": {…}}' }));
  if (typeof input.profileFile !== 'string' || input.profile) return input;
  const profilePath = resolve(dirname(path), input.profileFile);
  return { ...input, profile: parseJson(decodeText(await readInput(profilePath), profilePath).text, profilePath) };
}
