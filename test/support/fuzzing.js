/** Settings for fast-check: quick and repeatable, unless FUZZ_RUNS and FUZZ_SEED ask for a longer or another run. */
export const FUZZING = { numRuns: Number(process.env.FUZZ_RUNS ?? 500), seed: Number(process.env.FUZZ_SEED ?? 1) };
