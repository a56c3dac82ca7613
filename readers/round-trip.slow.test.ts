import { describeReaders } from '../testing/reader-properties.js';

describeReaders(2);
