// Preloaded into a timed command, to print its peak memory as it ends.
if (require('node:worker_threads').isMainThread) {
  process.on('exit', () => require('node:fs').writeSync(2, `peak-kib ${process.resourceUsage().maxRSS}\n`));
}
