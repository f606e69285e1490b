const fs = require('node:fs');
const path = require('node:path');
const { Script } = require('node:vm');
const flags = require('./v8-flags.cjs');

const DIST = path.join(__dirname, '..', 'dist');
const BUNDLE = path.join(DIST, 'bundle.cjs');

/** Compiling the bundle takes longer than a small diff, so V8's compiled code is kept beside it, for each command. */
const codeCacheOf = (part) => path.join(DIST, 'code-cache', `${part}-${process.versions.v8}-${process.arch}`);

function readCodeCache(file) {
  try {
    return fs.readFileSync(file);
  } catch {
    return undefined;
  }
}

function writeCodeCache(file, script) {
  const partial = `${file}.${process.pid}`;
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.accessSync(path.dirname(file), fs.constants.W_OK);
    fs.writeFileSync(partial, script.createCachedData());
    fs.renameSync(partial, file);
  } catch {
    // A read-only installation only starts more slowly.
    if (fs.existsSync(partial)) fs.rmSync(partial);
  }
}

/** Gives the parts of the bundle, compiled with the code cache of one of them. */
function loadBundle(part) {
  const cachedData = readCodeCache(codeCacheOf(part));
  const source = `(function (exports, require, __filename, __dirname) {${fs.readFileSync(BUNDLE, 'latin1')}\n})`;
  const script = new Script(source, { filename: BUNDLE, cachedData });
  const save = () => writeCodeCache(codeCacheOf(part), script);
  // The build's run leaves all that it compiled. Under another Node, a cache of the top level saves most of the time.
  if (process.env.SDIFF_WARM_UP) process.once('exit', save);
  else if (!cachedData) save();
  const parts = {};
  script.runInThisContext()(parts, require, BUNDLE, DIST);
  return parts;
}

/** Node's own modules have code caches too, so the large ones that a run will need are loaded before the flags change. */
function modulesNeededBy(command, args) {
  if (command === 'sblame') return ['child_process', 'crypto', 'fs/promises'];
  // Git sets this variable for the programs that it calls.
  return args.includes('--git') || process.env.GIT_EXEC_PATH ? ['child_process', 'crypto'] : [];
}

/** The status with which both commands report trouble. */
const TROUBLE_STATUS = 2;

/** Runs a command in the main thread. */
exports.launch = async (command, args) => {
  if (!fs.existsSync(BUNDLE)) {
    // As after `npm install --ignore-scripts` from a clone.
    console.error('%s', `${command}: not built; run \`npm ci\` in ${path.dirname(DIST)}`);
    process.exitCode = TROUBLE_STATUS;
    return;
  }
  const parts = loadBundle(command);
  const { main } = parts[command]();
  // The build's warm-up keeps V8's defaults, since a code cache serves only under the flags with which it was written.
  if (!process.env.SDIFF_WARM_UP) {
    for (const name of modulesNeededBy(command, args)) require(`node:${name}`);
    flags.tuneForCommand(command);
    parts.wasmTuning().setWasmTuning(flags.withWasmFlags);
  }
  process.exitCode = await main(args);
};

/** Runs a worker thread, of a command or of the library. */
exports.launchThread = (part) => {
  const parts = loadBundle(part);
  if (flags.isThreadOfCommand) parts.wasmTuning().setWasmTuning(flags.withWasmFlags);
  return parts[part]().main();
};
