// `tsc --checkJs --strict` on the scripts under static/. It calls the compiler as a library,
// because the command cannot read the UNCHECKED scripts' names without also reporting on them.
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

import ts from "typescript";

import { UNCHECKED } from "./unchecked.js";

const HERE = dirname(fileURLToPath(import.meta.url));
const ROOT = resolve(HERE, "../..");
const unchecked = new Set(UNCHECKED.map((path) => join(ROOT, path)));

/** Return the errors in the checked files of the project that a tsconfig file describes. */
function errorsOf(configName) {
  const { config, error } = ts.readConfigFile(join(HERE, configName), ts.sys.readFile);
  if (error) return [error];
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(config, ts.sys, HERE);
  const found = ts.getPreEmitDiagnostics(ts.createProgram(fileNames, options));
  return [...errors, ...found.filter(({ file }) => !unchecked.has(file?.fileName))];
}

const errors = ["tsconfig.pages.json", "tsconfig.worker.json"].flatMap(errorsOf);
const host = {
  getCanonicalFileName: (name) => name,
  getCurrentDirectory: () => ROOT,
  getNewLine: () => "\n",
};
process.stderr.write(ts.formatDiagnostics(errors, host));
process.exitCode = errors.length ? 1 : 0;
