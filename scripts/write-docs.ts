import { writeWhole } from '../conformance/files.js';
import { paperPages } from './paper-pages.js';

for (const [path, text] of await paperPages()) writeWhole(path, text);
