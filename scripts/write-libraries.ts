// Writes docs/libraries.md from real runs. It needs every bundled library, and writes nothing that it cannot reproduce.
import { format, resolveConfig } from 'prettier';
import { writeWhole } from '../reports/write-file.js';
import { LIBRARIES } from './libraries/libraries.js';
import { librariesPage } from './libraries/page.js';
import { disagreements, type Survey, survey } from './libraries/survey.js';

const PAGE = 'docs/libraries.md';

const surveys: Survey[] = [];
for (const library of LIBRARIES) {
  surveys.push(await survey(library));
  if (!library.current) continue;
  const python = process.env[library.current];
  if (!python)
    throw new Error(`Set ${library.current} to a Python with the current release, as .ci/run does.`);
  surveys.push(await survey(library, python));
}
const problems = surveys.flatMap(disagreements);
if (problems.length > 0) {
  console.error(
    [...problems, `${PAGE} was not written. Bring scripts/libraries/findings up to date.`].join('\n'),
  );
  process.exitCode = 1;
} else {
  writeWhole(PAGE, await format(librariesPage(surveys), { ...(await resolveConfig(PAGE)), filepath: PAGE }));
}
