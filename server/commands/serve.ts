import { InputError } from '../../common/errors.ts';
import { say, sentences } from '../../messages/values.ts';
import { quote, suggestion } from '../../study/text/spelling.ts';
import { audience } from './audience.ts';
import { type CommonOptions, runtimeOptions, wholeNumber } from './options.ts';
import { print } from './terminal.ts';

const COMMANDS = ['serve', 'run', 'explain', 'apply', 'agreement', 'height', 'loss', 'import', 'history', 'terrain'];

interface ServeOptions extends CommonOptions {
  port?: string;
  host?: string;
  token?: string;
  resultCache?: string;
}

export async function serve(strayWords: string[], options: ServeOptions): Promise<void> {
  // This is the default command, so a misspelt one ends up here.
  if (strayWords.length > 0) {
    const advice = suggestion(strayWords[0], COMMANDS) || say('cli.see-commands');
    throw new InputError(sentences(say('cli.unknown-command', { word: quote(strayWords[0]) }), advice));
  }
  const { RLOS_DATA, RLOS_TOKEN, RLOS_PAGE } = process.env;
  const { startServer } = await import('../http/server.ts');
  const server = await startServer({
    ...runtimeOptions(options),
    port: wholeNumber(options.port, '--port', 0, 65_535),
    host: options.host,
    dataDir: options.data ?? (RLOS_DATA || undefined),
    resultCacheMiB: wholeNumber(options.resultCache, '--result-cache', 0, 2 ** 20),
    token: options.token ?? (RLOS_TOKEN || undefined),
    lang: audience().lang,
    pageDir: RLOS_PAGE || undefined,
  });
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => server.close().then(() => process.exit()));
  await print(say('cli.ready', { url: server.url }));
}
