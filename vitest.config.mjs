import { defineConfig } from 'vitest/config';
import { bundleTests } from './scripts/bundle-tests.mjs';

/** Two files at a time, however many cores there are: `TEST_HZ` in tests/rig/browser.ts is chosen for that. */
const inBrowser = (name) => ({
  test: {
    name,
    include: [`tests/${name}/**/*.test.ts`],
    maxWorkers: 2,
    sequence: { groupOrder: 1 },
    testTimeout: 400_000,
    hookTimeout: 240_000,
    expect: { poll: { timeout: 40_000, interval: 100 } },
  },
});

export default defineConfig({
  test: {
    projects: [
      // Vitest would keep a core free, which is half of a small machine.
      {
        resolve: { alias: { emoji: '@lobehub/fluent-emoji-3d/assets' } },
        test: { name: 'unit', include: ['tests/unit/**/*.test.ts'], maxWorkers: '100%', testTimeout: 60_000 },
      },
      {
        plugins: [bundleTests],
        test: {
          name: 'lab',
          include: ['tests/lab/**/*.test.ts'],
          maxWorkers: '100%',
          testTimeout: 1_800_000,
          hookTimeout: 600_000,
        },
      },
      ...['browser', 'long'].map(inBrowser),
    ],
  },
});
