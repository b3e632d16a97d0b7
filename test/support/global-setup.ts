import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Keeps every test away from the user's own studies, tiles and settings, and removes what the tests wrote. */
export default function setup() {
  // The source calls the compiled kernels, so a run of single files needs them too.
  execFileSync(process.execPath, ['scripts/kernels.js'], { stdio: 'inherit' });
  const folder = mkdtempSync(join(tmpdir(), 'rlos-test-'));
  for (const name of [
    'RLOS_TOKEN',
    'RLOS_WORKERS',
    'RLOS_MEMORY',
    'RLOS_TILE_URL',
    'RLOS_PAGE',
    'RLOS_LANG',
    'RLOS_UNITS',
  ])
    delete process.env[name];
  Object.assign(process.env, {
    TMPDIR: folder,
    TEMP: folder,
    RLOS_DATA: join(folder, 'data'),
    RLOS_CACHE_DIR: join(folder, 'cache'),
    XDG_DATA_HOME: join(folder, 'data'),
    XDG_CACHE_HOME: join(folder, 'cache'),
  });
  return () => rmSync(folder, { recursive: true, force: true });
}
