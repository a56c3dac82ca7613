// Mutation testing of the measures and of the constructions of the four papers: npm run mutate.
export default {
  mutate: [
    'src/measures/*.ts',
    'src/alpay/{parameters,elementary,evaluate,construct,realize}.ts',
    'src/steffen/{householder,regular*,complete,state-space}.ts',
    'src/charina/{construct,abcd}.ts',
    'src/mansour/{gamma,construct}.ts',
    'src/linalg/rank-one.ts',
    'src/realizations/triangular-stein.ts',
    '!**/*.test.ts',
  ],
  testRunner: 'vitest',
  vitest: { configFile: 'bench/mutation.vitest.ts', related: false },
  ignorePatterns: ['dist', 'docs'],
  disableTypeChecks: false,
  // A timeout counts as a kill, so a busy machine must not cause one.
  timeoutMS: 20_000,
  reporters: ['clear-text', 'progress', 'json', 'html'],
  clearTextReporter: { reportTests: false, logTests: false },
  jsonReporter: { fileName: 'coverage/mutation.json' },
  htmlReporter: { fileName: 'coverage/mutation.html' },
  thresholds: { high: 95, low: 90, break: 90 },
};
