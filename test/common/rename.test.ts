import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeAtomically } from '../../common/atomic-write.ts';
import { scratchFolder } from '../support/terrain.ts';

test.each([
  [['EPERM', 'EBUSY', 'EACCES'], 'new'],
  [['EBUSY', 'ENOSPC'], 'old'],
])('a file whose rename fails with %j ends as the %s one', async (codes, content) => {
  const folder = scratchFolder();
  const path = join(folder, 'study.json');
  writeFileSync(path, 'old');
  const faults = [...codes];
  const commit = (replace) => {
    if (faults.length > 0) throw Object.assign(new Error('rename'), { code: faults.shift() });
    replace();
  };
  const error = await writeAtomically(path, 'new', { commit }).catch(({ code }) => code);
  expect(error).toBe(content === 'old' ? 'ENOSPC' : undefined);
  expect([readFileSync(path, 'utf8'), readdirSync(folder)]).toEqual([content, ['study.json']]);
});
