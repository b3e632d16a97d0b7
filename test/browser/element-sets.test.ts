import { expect, test } from 'vitest';
import { tleOf } from '../support/element-sets.ts';
import { describeWith } from '../support/needs.ts';
import { browserRig, seriousFindings } from './support.ts';

const linesAt = (epoch) => ['90001', '90002'].flatMap((number) => tleOf({ number, epoch }));

describeWith(['chromium'], 'element sets on the page', () => {
  const rig = browserRig();

  test('become a constellation of a chosen type, which the next file updates', async () => {
    const user = await rig.open({});
    const { page, button, field } = user;
    const join = async () => {
      await user.type('Join the satellites into a constellation named', 'pair');
      await page.getByText('a constellation of 2 satellites. Nothing is added yet').waitFor();
    };
    await user.drop('march.tle', linesAt('25079.25000000').join('\n'));
    await join();
    await page
      .getByText(/^90001: The set is of 20 Mar\w* 2025, 06:00.* inclined by .* with a period of/)
      .first()
      .waitFor();
    await field('Type of equipment').selectOption('cross-link');
    await button('Add to the study').click();

    const later = linesAt('25100.25000000');
    await user.drop('april.tle', later.join('\n'));
    await join();
    await page.getByText('0 new, 1 updated, 0 unchanged').waitFor();
    expect(await seriousFindings(page)).toEqual([]);
    await button('Add to the study').click();
    expect((await user.saved()).satellites).toEqual([
      { id: 'pair', name: 'pair', type: 'cross-link', orbit: { tle: later } },
    ]);

    const warning = page.getByText(/is drawn 365 days from the epoch/);
    await field('Date (UTC)').waitFor();
    expect(await page.locator('.orbit-clock small').count()).toBe(0);
    await field('Date (UTC)').fill('2026-04-10');
    await warning.waitFor();
  });
});
