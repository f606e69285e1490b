#!/usr/bin/env node
require('./launch.cjs').launch('sblame', ['--git', ...process.argv.slice(2)]);
