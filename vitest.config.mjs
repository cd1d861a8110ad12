import { defineConfig } from 'vitest/config';

const inBrowser = (name) => ({
  test: {
    name,
    include: [`tests/${name}/**/*.test.ts`],
    // One browser at a time: the tracker needs a core to itself.
    fileParallelism: false,
    testTimeout: 400_000,
    hookTimeout: 240_000,
    expect: { poll: { timeout: 40_000, interval: 100 } },
  },
});

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'unit', include: ['tests/unit/**/*.test.ts'], testTimeout: 60_000 } },
      inBrowser('browser'),
      inBrowser('long'),
    ],
  },
});
