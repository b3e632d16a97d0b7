/** A national file of two million rows, read into a register and replaced, and that register's table in Chromium. */
import { closeSync, openSync, readFileSync, rmSync, statSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import type { Study } from '../study/schema/study.ts';
import { openStudyPage } from './editing.ts';
import { cost, measured, ROOT, row, SCRATCH } from './measure.ts';
import { serving } from './server.ts';

const ROWS = 2_000_000;
const [FILE, STUDY] = [join(SCRATCH, 'WTR.csv'), join(SCRATCH, 'register.json')];

/** Ofcom's layout, with the four rows of the sample link again and again. One link in `every` is at 23 GHz. */
function writeNationalFile(every: number): void {
  const [header, ...sample] = readFileSync(join(ROOT, 'test/fixtures/user-files/ofcom-wtr.csv'), 'latin1').split(
    /\r?\n/,
  );
  const linkOf = (link: number): string[] =>
    sample.slice(0, 4).map((text, end) => {
      const cells = text.split(',');
      const mhz = (link % every === 0 ? 22_000 + 28 * (link % 21) : 400 + (link % 9000)) + [0, 1008, 1008, 0][end];
      const [lat, lon] = [7919, 104_729].map(
        (stride, axis) => Number(cells[41 + axis]) + ((link * stride) % 3001) / 1000 - 1,
      );
      return `${Object.assign(cells, { 0: `${link}/1`, 11: 1e6 * mhz, 41: lat.toFixed(5), 42: lon.toFixed(5) })}\n`;
    });
  const file = openSync(FILE, 'w');
  writeSync(file, `${header}\n`);
  for (let first = 0; first < ROWS / 4; first += 1000)
    writeSync(file, Array.from({ length: 1000 }, (_, i) => linkOf(first + i).join('')).join(''));
  closeSync(file);
}

/** The longest time for which the page did not answer. */
async function stallMs(page: Page, action: () => Promise<void>): Promise<number> {
  await page.waitForTimeout(2500);
  await page.evaluate(`window.stalls = [0];
    window.watcher?.disconnect();
    window.watcher = new PerformanceObserver((list) => stalls.push(...list.getEntries().map((task) => task.duration)));
    watcher.observe({ type: 'longtask' })`);
  await action();
  await page.waitForTimeout(2500);
  return page.evaluate<number>('Math.max(...stalls)');
}

async function timeTable(page: Page): Promise<void> {
  const click = (name: string | RegExp) => (): Promise<void> => page.getByRole('button', { name }).first().click();
  const search = (text: string) => (): Promise<void> => page.getByPlaceholder('Name, id or figure').fill(text);
  await click(/^ofcom/)();
  const steps: [string, () => Promise<void>][] = [
    ['opening', click('Open the table')],
    ['first search', search('420')],
    ['next search', search('22.028')],
    ['no search', search('')],
    ['sorting by name', click(/^Name/)],
    ['selecting all', () => page.getByLabel(/^Select all/).check()],
    ['setting a field of all', () => page.getByLabel('New value').fill('33').then(click(/^Set$/))],
  ];
  for (const [what, action] of steps) {
    const ms = await stallMs(page, action);
    row(`Table of 100,000 stations: ${what}`, ms > 0 ? `${ms.toFixed(0)} ms` : 'under 50 ms');
  }
}

export async function benchRegisters(): Promise<void> {
  for (const every of [10, 20]) {
    writeNationalFile(every);
    rmSync(STUDY, { force: true });
    for (const what of [
      `${Math.round(statSync(FILE).size / 1e6)} MB, ${ROWS / every} of ${ROWS} rows in band`,
      '  replacing them',
    ]) {
      const run = measured(['import', FILE, '--into', STUDY, '--register', 'ofcom']);
      row(what, cost(run), '1024 MiB', run.peakMiB <= 1024);
    }
  }
  const study: Study = JSON.parse(readFileSync(STUDY, 'utf8'));
  if (study.stations.filter(({ partner }) => partner).length !== ROWS / 20)
    throw new Error('The register is not whole.');
  await serving(join(SCRATCH, 'registers'), (origin) =>
    openStudyPage(origin, study, (page) => page.goto(origin).then(() => timeTable(page))),
  );
}
