import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, test } from 'vitest';
import { chromiumPath, onPath } from '../../scripts/chromium.ts';

const SHARED = resolve(process.env.RLOS_SHARED ?? join(import.meta.dirname, '../../../shared'));

/** A path into the third-party reference data, which tests read in place. */
export const sharedPath = (...parts) => join(SHARED, ...parts);

const NEEDS = {
  shared: { met: existsSync(sharedPath('reference')), lack: 'the reference data is not in ../shared' },
  chromium: { met: chromiumPath !== undefined, lack: 'Chromium is not on the PATH' },
  gdal: { met: onPath('ogrinfo') !== undefined, lack: 'GDAL is not on the PATH' },
};

/** A test that needs bash, signals, links or the permissions of POSIX. On Windows it is skipped by name. */
export const posixTest = test.skipIf(process.platform === 'win32');

/** A suite that needs `shared`, `chromium` or `gdal`. Without them its body never runs, and it is skipped by name. */
export function describeWith(needs, title, body) {
  const lacks = needs.filter((need) => !NEEDS[need].met).map((need) => NEEDS[need].lack);
  if (lacks.length === 0) describe(title, body);
  else describe(title, (test) => test.skip(`skipped: ${lacks.join('; ')}`));
}
