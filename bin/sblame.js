#!/usr/bin/env node
require('./launch.cjs').launch('sblame', process.argv.slice(2));
