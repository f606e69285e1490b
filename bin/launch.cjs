/** Runs one of the commands in the bundle. */
exports.launch = async (command, args) => {
  process.exitCode = await require('../dist/bundle.cjs')[command]().main(args);
};
