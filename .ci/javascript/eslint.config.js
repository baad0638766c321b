// Paths are relative to the repository, where `make lint-js` runs.
import js from "@eslint/js";
import globals from "globals";

import { UNCHECKED } from "./unchecked.js";

const WORKER = "static/scripts/worker/**";

export default [
  { ignores: [...UNCHECKED, ".venv/", "data/", "dist/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  {
    ignores: [WORKER, ".ci/**"],
    languageOptions: { globals: { ...globals.browser, htmx: "readonly" } },
  },
  { files: [".ci/**", "tests/**"], languageOptions: { globals: globals.node } },
  {
    // These files are served as one script and share their top-level names. The type check sees
    // them together, so it is the one that finds an undefined name.
    files: [WORKER],
    languageOptions: { sourceType: "script", globals: globals.serviceworker },
    rules: { "no-undef": "off", "no-unused-vars": ["error", { vars: "local" }] },
  },
];
