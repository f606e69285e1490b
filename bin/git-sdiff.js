#!/usr/bin/env node
require('./launch.cjs').launch('sdiff', ['--git', ...process.argv.slice(2)]);
