import { readFileSync } from 'node:fs';
import Ajv from 'ajv/dist/2020.js';

const compiled = new Map();
let spec;
let ajv;

function load(file) {
  spec = JSON.parse(readFileSync(file, 'utf8'));
  ajv = new Ajv({ strict: false, validateFormats: false, validateSchema: false, code: { optimize: false } });
  ajv.addSchema(spec, 'discord');
}

function compile(method, path) {
  if (!spec.paths[path][method].requestBody) return () => [];
  const steps = ['paths', path, method, 'requestBody', 'content', 'application/json', 'schema'];
  const pointer = steps.map((step) => encodeURIComponent(step.replaceAll('/', '~1'))).join('/');
  const validate = ajv.compile({ $ref: `discord#/${pointer}` });
  return (body) => (validate(body) ? [] : [`schema: ${ajv.errorsText(validate.errors).slice(0, 1000)}`]);
}

/** Checks a route's request bodies against Discord's OpenAPI schema, when `DISCORD_OPENAPI` names that file. */
export function schemaCheck(method, path) {
  const file = process.env.DISCORD_OPENAPI;
  if (!file) return () => [];
  if (!spec) load(file);
  const key = `${method} ${path}`;
  if (!compiled.has(key)) compiled.set(key, compile(method.toLowerCase(), path));
  return compiled.get(key);
}
