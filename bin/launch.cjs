const fs = require('node:fs');
const path = require('node:path');
const { Script } = require('node:vm');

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

/** Evaluates one part of the bundle. */
exports.load = (part) => {
  const cachedData = readCodeCache(codeCacheOf(part));
  const source = `(function (exports, require, __filename, __dirname) {${fs.readFileSync(BUNDLE, 'latin1')}\n})`;
  const script = new Script(source, { filename: BUNDLE, cachedData });
  const save = () => writeCodeCache(codeCacheOf(part), script);
  // The build's run leaves all that it compiled. Under another Node, a cache of the top level saves most of the time.
  if (process.env.SDIFF_WARM_UP) process.once('exit', save);
  else if (!cachedData) save();
  const parts = {};
  script.runInThisContext()(parts, require, BUNDLE, DIST);
  return parts[part]();
};

/** The status with which both commands report trouble. */
const TROUBLE_STATUS = 2;

exports.launch = async (command, args) => {
  if (!fs.existsSync(BUNDLE)) {
    // As after `npm install --ignore-scripts` from a clone.
    console.error('%s', `${command}: not built; run \`npm ci\` in ${path.dirname(DIST)}`);
    process.exitCode = TROUBLE_STATUS;
    return;
  }
  process.exitCode = await exports.load(command).main(args);
};
