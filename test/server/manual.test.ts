// Runs the commands in the manual's `sh` blocks: page by page and in order, offline, beside a copy of examples/.
// A command that cannot run here ends in a comment that begins "# needs", and only its options are checked.
// The same goes for one that ends in "# slow", except under `npm run validate -- manual`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect } from 'vitest';
import { buildProgram } from '../../server/commands/program.ts';
import { posixTest } from '../support/needs.ts';
import { isolatedEnv, printedUrl, RLOS, ROOT, tempFolder } from '../support/server.ts';

const RUNS = /^(rlos|cp|echo|printf)(\s|$)/;
const NEEDS = /\s#\s*needs\b/;
const SLOW = /\s#\s*slow$/;
const SERVES = /^rlos(\s+serve\b|\s+--(?!help|version)|$)/;

function commandsOf(page) {
  const blocks = [...readFileSync(join(ROOT, page), 'utf8').matchAll(/^ *```sh\n(.*?)^ *```/gms)];
  const lines = blocks.flatMap(([, block]) => block.replace(/\\\n\s*/g, '').split('\n'));
  return lines.map((line) => line.trim()).filter((line) => RUNS.test(line));
}

const docs = readdirSync(join(ROOT, 'docs'), { recursive: true }).filter((name) => name.endsWith('.md'));
const pages = ['README.md', ...docs.map((name) => `docs/${name}`)].filter((page) => commandsOf(page).length > 0);

function unknownOptions(line) {
  let command = buildProgram();
  const known = [...command.options, { long: '--help' }];
  for (const word of SERVES.test(line) ? ['serve'] : line.split(/\s+/).slice(1, 3)) {
    command = command.commands.find((one) => one.name() === word) ?? command;
    known.push(...command.options);
  }
  return (line.match(/(?<=\s)--[\w-]+/g) ?? []).filter((flag) => !known.some(({ long }) => long === flag));
}

posixTest.each(pages)('the commands of %s work', async (page) => {
  const [cwd, bin] = [tempFolder(), tempFolder()];
  for (const folder of ['examples', 'docs/samples'].filter((name) => existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, folder), join(cwd, folder), { recursive: true });
  }
  writeFileSync(join(bin, 'rlos'), `#!/bin/sh\nexec '${RLOS.join("' '")}' "$@"\n`, { mode: 0o755 });
  const env = isolatedEnv({ PATH: bin + delimiter + process.env.PATH, HOME: cwd });

  for (const line of commandsOf(page)) {
    const command = line.replace(/\s+#\s.*$/, '');
    if (NEEDS.test(line) || (SLOW.test(line) && !process.env.RLOS_SLOW_COMMANDS)) {
      expect(unknownOptions(command.split('|')[0]), line).toEqual([]);
      continue;
    }
    const serves = SERVES.test(command);
    const script = serves ? `exec ${command} --host 127.0.0.1 --port 0` : command;
    const child = spawn('bash', ['-o', 'pipefail', '-c', script], { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });
    const ended = Promise.all([once(child, 'exit'), text(child.stderr)]);
    if (serves) await printedUrl(child, ended).finally(() => child.kill());
    child.stdout.resume();
    const [[code], stderr] = await ended;
    expect(code, `${line}\n${stderr}`).toBe(0);
  }
});
