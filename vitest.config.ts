import { defineConfig } from 'vitest/config';

// Packages resolve to their source, so a test never sees a stale build. Only tests that start real processes use `dist`.
const conditions: string[] = ['guildhall-source', 'node'];
const onPostgres = { globalSetup: 'packages/infrastructure/test/support/server.ts', isolate: false };

export default defineConfig({
  environments: { ssr: { resolve: { conditions } }, __vitest__: { resolve: { conditions } } },
  test: {
    maxWorkers: '100%',
    // This ends a test that hangs, and says nothing of speed. Some start many processes, on machines that may be busy.
    testTimeout: 180_000,
    hookTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['packages/{domain,application,arch-tests}/test/**/*.test.ts'] },
      },
      {
        extends: true,
        test: {
          name: 'database',
          include: ['packages/{infrastructure,web}/test/**/*.test.ts'],
          exclude: ['packages/web/test/{browser,processes}/**'],
          ...onPostgres,
        },
      },
      { extends: true, test: { name: 'processes', include: ['packages/web/test/processes/*.test.ts'], ...onPostgres } },
      { extends: true, test: { name: 'browser', include: ['packages/web/test/browser/*.test.ts'], ...onPostgres } },
    ],
  },
});
