import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (file: string): string => fileURLToPath(new URL(`./src/${file}`, import.meta.url));

const exclude = ['test/runtimes/**', '**/fixtures/**'];

export default defineConfig({
  test: {
    globalSetup: 'test/support/build.ts',
    // By default one core is left idle, which on two cores is half of them.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    projects: [
      // Importing the source anew for each file would take longer than most of their tests.
      {
        name: 'quick',
        isolate: false,
        include: ['{src,test}/**/*.test.ts'],
        exclude: [...exclude, '**/*.slow.test.ts'],
      },
      { name: 'slow', include: ['{src,test}/**/*.slow.test.ts'], exclude },
    ].map((files) => ({
      resolve: { alias: { 'enumerant/node': source('node.ts'), enumerant: source('index.ts') } },
      test: { ...files, setupFiles: 'test/support/seed.ts', testTimeout: 120_000, hookTimeout: 240_000 },
    })),
  },
});
