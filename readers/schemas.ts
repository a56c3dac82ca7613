import { Ajv2020, type ErrorObject, type ValidateFunction } from 'ajv/dist/2020.js';
import { readdirSync, readFileSync } from 'node:fs';
import { WavecheckError } from '../src/errors.js';
import { packageFile } from './package-files.js';

let ajv: Ajv2020 | undefined;
/** Every reply of an adapter is validated, and ajv takes longer to find a validator than to run it. */
const validators = new Map<string, ValidateFunction>();

function loadSchemas(): Ajv2020 {
  // The tests check the schemas against the metaschema, which spares every start that work.
  const loaded = new Ajv2020({
    validateSchema: false,
    strictRequired: false,
    allowUnionTypes: true,
    keywords: ['tsType'],
  });
  for (const file of readdirSync(packageFile('spec')).filter((name) => name.endsWith('.schema.json'))) {
    loaded.addSchema(JSON.parse(readFileSync(packageFile('spec', file), 'utf8')), file);
  }
  return loaded;
}

/** Of the errors from several alternatives, the deepest is from the one that came nearest to fitting. */
function describe(errors: ErrorObject[]): string {
  const depth = (error: ErrorObject) => error.instancePath.split('/').length;
  const { instancePath, message, keyword, params } = errors.reduce((a, b) => (depth(b) > depth(a) ? b : a));
  const details: Record<string, unknown> = {
    enum: params.allowedValues,
    const: params.allowedValue,
    additionalProperties: params.additionalProperty,
  };
  const detail = keyword in details ? `: ${JSON.stringify(details[keyword])}` : '';
  return `${instancePath || 'the top level'} ${message}${detail}`;
}

/** What is wrong with a value, or undefined. `schema` is a file of spec/ with an optional `#/$defs/name`. */
export function schemaProblem(schema: string, value: unknown): string | undefined {
  const validate = validators.get(schema) ?? (ajv ??= loadSchemas()).getSchema(schema);
  if (!validate) throw new Error(`there is no schema ${schema}`);
  validators.set(schema, validate);
  return validate(value) ? undefined : describe(validate.errors ?? []);
}

/** The value as its schema's type. `what` names it in the error, as in `the report a.json`. */
export function validated<T>(schema: string, value: unknown, what: string): T {
  const problem = schemaProblem(schema, value);
  if (problem)
    throw new WavecheckError(`${what} is not valid: ${problem}. See spec/${schema.split('#')[0]}.`);
  return value as T;
}
