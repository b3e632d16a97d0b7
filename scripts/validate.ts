// `npm run validate [-- NAME …]`: runs the long checks in validate/, or those named, and fails if any does.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';

const known = readdirSync('validate')
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.slice(0, -'.ts'.length));
const names = process.argv.length > 2 ? process.argv.slice(2) : known.sort();
const env = { ...process.env, RLOS_OFFLINE: '1' };

const failed = names.filter((name) => {
  console.log(`\n=== ${name}`);
  const started = performance.now();
  const { status } = spawnSync(process.execPath, ['--import', 'tsx', `validate/${name}.ts`], { env, stdio: 'inherit' });
  console.log(
    `=== ${name}: ${status === 0 ? 'done' : 'FAILED'} in ${Math.round((performance.now() - started) / 1000)} s`,
  );
  return status !== 0;
});

console.log(`\n${names.length - failed.length} passed, ${failed.length} failed`);
if (failed.length > 0) console.log(`Failed: ${failed.join(', ')}`);
process.exitCode = failed.length > 0 ? 1 : 0;
