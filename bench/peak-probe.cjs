const { writeSync } = require('node:fs');
const { isMainThread } = require('node:worker_threads');

if (isMainThread)
  process.on('exit', () => writeSync(2, `\npeak ${Math.round(process.resourceUsage().maxRSS / 1024)}\n`));
