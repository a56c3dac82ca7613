import { defineConfig } from 'vitest/config';

// Only the tests beside the mutated code, and those of the headline theorems. The others could only kill more.
export default defineConfig({
  test: {
    include: [
      'src/{measures,alpay,steffen,charina,mansour}/*.test.ts',
      'src/linalg/kernels.test.ts',
      'properties/steffen/regular/regular.test.ts',
      'properties/{alpay/headline,charina/bdn-zero,steffen/sum-rules}.test.ts',
    ],
    exclude: ['**/*.slow.test.ts', '**/{factor,optimize}.test.ts'],
    isolate: false,
    testTimeout: 120_000,
  },
});
