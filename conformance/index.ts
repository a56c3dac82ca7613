export { buildReport } from './reports/build.js';
