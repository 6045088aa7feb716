import { defineConfig } from 'vitest/config';

// Some tests start the command or LibreOffice many times, which a busy machine makes slow.
export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    testTimeout: 180_000,
    expect: { poll: { timeout: 30_000 } },
    maxWorkers: '100%',
    env: { LC_ALL: 'C.UTF-8' },
  },
});
