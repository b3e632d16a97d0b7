import { InputError } from '../../common/errors.ts';
import { didYouMean, quote } from '../../study/text/spelling.ts';
import { type CommonOptions, runtimeOptions } from './options.ts';
import { print } from './terminal.ts';

const COMMANDS = ['serve', 'run', 'explain', 'height', 'loss', 'import', 'terrain'];

interface ServeOptions extends CommonOptions {
  port?: number;
  host?: string;
  data?: string;
  token?: string;
}

export async function serve(strayWords: string[], options: ServeOptions): Promise<void> {
  // This is the default command, so a misspelt one ends up here.
  if (strayWords.length > 0) {
    const advice = didYouMean(strayWords[0], COMMANDS) || ' See "rlos --help".';
    throw new InputError(`${quote(strayWords[0])} is not a command.${advice}`);
  }
  const { RLOS_DATA, RLOS_TOKEN, RLOS_PAGE } = process.env;
  const { startServer } = await import('../http/server.ts');
  const server = await startServer({
    ...runtimeOptions(options),
    port: options.port,
    host: options.host,
    dataDir: options.data ?? (RLOS_DATA || undefined),
    token: options.token ?? (RLOS_TOKEN || undefined),
    pageDir: RLOS_PAGE || undefined,
  });
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => server.close().then(() => process.exit()));
  await print(`rlos is ready at ${server.url}`);
}
