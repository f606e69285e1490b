#!/usr/bin/env node
require('./launch.cjs').launch('sdiff', process.argv.slice(2));
