import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

/** Started late, the longest file would run on alone at the end. */
class GitInstallFirst extends BaseSequencer {
  async sort(files) {
    const isGit = ({ moduleId }) => Number(moduleId.endsWith('git-install.test.ts'));
    return (await super.sort(files)).sort((a, b) => isGit(b) - isGit(a));
  }
}

export default defineConfig({
  test: {
    include: ['test/*.test.ts'],
    globalSetup: ['test/closed-registry.ts', '../test/own-cache.ts'],
    maxWorkers: '100%',
    sequence: { sequencer: GitInstallFirst },
    // An installation from git builds everything.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
