import { defineConfig } from 'vitest/config';

/** These wait for conditions and judge nothing by the clock, so two can share the machine. */
const PATIENT =
  'tests/long/{everyone,failures,faults,kiosk,languages,mouse,offline,party,shipping,sound,tablet,tv,video}.test.ts';

const inBrowser = (name, files) => ({
  test: {
    name,
    // One browser at a time: the tracker needs a core to itself.
    maxWorkers: 1,
    testTimeout: 400_000,
    hookTimeout: 240_000,
    expect: { poll: { timeout: 40_000, interval: 100 } },
    ...files,
  },
});

export default defineConfig({
  test: {
    projects: [
      // Vitest would keep a core free, which is half of a small machine.
      { test: { name: 'unit', include: ['tests/unit/**/*.test.ts'], maxWorkers: '100%', testTimeout: 60_000 } },
      inBrowser('browser', { include: ['tests/browser/**/*.test.ts'], sequence: { groupOrder: 1 } }),
      inBrowser('long-shared', { include: [PATIENT], maxWorkers: 2, sequence: { groupOrder: 2 } }),
      inBrowser('long', { include: ['tests/long/**/*.test.ts'], exclude: [PATIENT], sequence: { groupOrder: 3 } }),
    ],
  },
});
