import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.{js,ts}'],
    // By default vitest leaves one processor idle, which is half of a small CI machine.
    maxWorkers: '100%',
    // V8 would spend seconds of each test file on optimising the grammars' lexers.
    execArgv: ['--liftoff-only'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
