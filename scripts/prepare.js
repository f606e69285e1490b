// npm runs this after installing in a checkout, before packing, and in the clone that it makes of a git URL.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const { env } = process;

if (fs.existsSync('node_modules/esbuild')) await import('./build.js');
else installAndBuild();
if (isLastRunInGlobalClone()) unlinkClone();

/** A global install skips the tools of the build. `npm ci` brings them, and then runs this script. */
function installAndBuild() {
  const inherited = Object.entries(env).filter(
    ([name]) => !/^npm_config_(global|location|(global_|local_)?prefix|dry_run)$/i.test(name),
  );
  execSync('npm ci --include=dev --no-audit --no-fund', {
    env: Object.fromEntries(inherited),
    stdio: ['ignore', 2, 2],
  });
}

/** For `npm install -g git+…` this script runs twice: under an inner install, and then under the user's. */
function isLastRunInGlobalClone() {
  const isGlobal = env.npm_config_global === 'true' || env.npm_config_location === 'global';
  return isGlobal && path.basename(process.cwd()).startsWith('git-clone') && !env._PACOTE_NO_PREPARE_;
}

/**
 * The inner install inherits `-g`, and so links the clone where the package is about to be unpacked. The package would
 * land in the clone, which npm then deletes.
 */
function unlinkClone() {
  const modules = process.platform === 'win32' ? 'node_modules' : 'lib/node_modules';
  const target = path.join(env.npm_config_global_prefix, modules, env.npm_package_name);
  if (!fs.existsSync(target) || fs.realpathSync(target) !== fs.realpathSync('.')) return;
  fs.unlinkSync(target);
  fs.mkdirSync(target);
}
