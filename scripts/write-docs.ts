import { writeWhole } from '../reports/write-file.js';
import { paperPages } from './paper-pages.js';

for (const [path, text] of await paperPages()) writeWhole(path, text);
