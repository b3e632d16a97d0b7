import { relative } from 'node:path';

/** Says what was skipped and why. With RLOS_NO_SKIPS set, as in CI, a skip fails the run. */
export default class SkipReporter {
  onTestRunEnd(modules) {
    const skipped = modules.flatMap((module) =>
      [...module.children.allTests('skipped')].map((test) => `  ${relative('.', module.moduleId)} > ${test.fullName}`),
    );
    // A name filter skips tests on purpose.
    if (skipped.length === 0 || modules[0].project.globalConfig.testNamePattern) return;
    console.log(`Skipped:\n${skipped.join('\n')}\n`);
    if (process.env.RLOS_NO_SKIPS) {
      console.log('RLOS_NO_SKIPS is set, so the run fails.');
      process.exitCode = 1;
    }
  }
}
