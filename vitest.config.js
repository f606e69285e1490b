import { defineConfig } from 'vitest/config';

export default defineConfig({
  // By default vitest leaves one processor idle, which is half of a small CI machine.
  test: { include: ['test/**/*.test.{js,ts}'], maxWorkers: '100%', testTimeout: 120_000, hookTimeout: 120_000 },
});
