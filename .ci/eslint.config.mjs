// ESLint's rules for the scripts of the report and of the upload page.
import { readdirSync, readFileSync } from "node:fs";
import js from "@eslint/js";
import globals from "globals";

const REPORT = "plugin/check/src/main/resources/org/wallcheck/check/internal/report";

// These were released before the linter, and are left as they are. Every other script is linted.
const RELEASED = [
  ...[
    "calculation", "data", "details", "dom", "elevation", "format", "geometry", "gestures", "labels", "main",
    "members", "model-view", "palette", "plan-drawing", "plan-view", "plans", "raster", "scene", "schedules",
    "shading", "sheets", "table",
  ].map((name) => `${REPORT}/${name}.js`),
  "plugin/app/src/main/resources/org/wallcheck/app/internal/serve/form.js",
  "plugin/app/src/main/resources/org/wallcheck/app/internal/serve/job.js",
];

// The report's scripts are joined into one, so each sees what the others declare at their top level.
const declared = readdirSync(REPORT)
  .filter((name) => name.endsWith(".js"))
  .flatMap((name) => [...readFileSync(`${REPORT}/${name}`, "utf8").matchAll(/^(?:const|let|class|function) (\w+)/gm)])
  .map(([, name]) => name);
const repeated = declared.filter((name, i) => declared.indexOf(name) !== i);
if (repeated.length) throw new Error(`Declared in two of the report's scripts: ${repeated.join(", ")}`);

export default [
  { ignores: ["**/target/**", ...RELEASED] },
  js.configs.recommended,
  {
    languageOptions: { sourceType: "script", globals: globals.browser },
    rules: {
      complexity: ["error", 20],
      eqeqeq: "error",
      "max-lines": ["error", 500],
      "max-lines-per-function": ["error", 60],
      "no-eval": "error",
      "no-redeclare": ["error", { builtinGlobals: false }],
      "no-restricted-properties": ["error", { property: "innerHTML", message: "Users' text must stay text." }],
      "no-unused-vars": ["error", { vars: "local" }],
      "no-var": "error",
      "prefer-const": "error",
    },
  },
  { files: ["plugin/app/src/main/resources/**/*.js"], languageOptions: { sourceType: "module" } },
  {
    files: [`${REPORT}/*.js`],
    languageOptions: { globals: Object.fromEntries(declared.map((name) => [name, "readonly"])) },
  },
];
