// Runs every command of the manual on the built program, with the slow ones that the tests leave out.
import { spawnSync } from 'node:child_process';
import { report } from '../test/support/figures.ts';

const { status } = spawnSync('npm test -- test/server/manual.test.ts', {
  env: { ...process.env, RLOS_SLOW_COMMANDS: '1' },
  shell: true,
  stdio: 'inherit',
});
report('The commands of the manual', status === 0 ? 'work' : 'fail', 'work', status === 0);
