const path = require("node:path");
const officeAddins = require("eslint-plugin-office-addins");
const typescript = require("typescript-eslint");
const importOrder = require("./scripts/import-order");

/** From the ground up. Folders on one floor do not import each other. */
const CORE_FLOORS = [
  ["base"],
  ["catalog", "reading"],
  ["model"],
  ["rules"],
  ["families"],
  ["selection"],
  ["quoting", "torsional"],
  ["reports"],
];
const layout = { rules: { "import-order": importOrder(path.join(__dirname, "src"), { core: CORE_FLOORS }) } };

const OUTSIDE_CORE = {
  group: ["**/functions", "**/functions/**", "**/taskpane/**", "**/cli/**", "**/formulas/**", "node:*"],
  message: "The core knows nothing of Excel, the DOM or Node.",
};

const forbid = (...patterns) => ({ "no-restricted-imports": ["error", { patterns }] });
const forbidImports = (group, message) => forbid({ group, message });

module.exports = typescript.config(
  { ignores: ["dist", "lib", "coverage"] },
  typescript.configs.strict,
  { rules: { eqeqeq: "error", "prefer-const": "error", "no-nested-ternary": "error" } },
  {
    files: ["src/**/*.{ts,tsx}"],
    plugins: { layout },
    rules: {
      "layout/import-order": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "max-lines": ["error", { max: 300, skipBlankLines: true }],
    },
  },
  {
    files: ["src/core/**"],
    rules: {
      ...forbid(OUTSIDE_CORE),
      "no-restricted-globals": ["error", "window", "document", "process", "Office", "Excel", "CustomFunctions"],
    },
  },
  {
    files: ["src/core/{selection,reports}/**"],
    rules: forbid(OUTSIDE_CORE, {
      group: ["**/families/**"],
      message: "Take the families from the catalog that is handed in.",
    }),
  },
  {
    files: ["src/core/{quoting,torsional}/**"],
    rules: forbid(OUTSIDE_CORE, { regex: "/families/(?!registry$)", message: "Shared code names no family." }),
  },
  {
    files: ["src/{functions,formulas}/**"],
    rules: forbidImports(["**/taskpane/**", "**/cli/**", "node:*"], "Functions use the core alone."),
  },
  // Excel converts an argument to its declared type; only `any` arrives as the user typed it.
  { files: ["src/functions/*.ts"], rules: { "@typescript-eslint/no-explicit-any": "off" } },
  {
    files: ["src/taskpane/**"],
    plugins: { "office-addins": officeAddins },
    rules: {
      ...forbidImports(["**/cli/**", "node:*"], "The pane runs in a browser."),
      "office-addins/call-sync-after-load": "error",
      "office-addins/call-sync-before-read": "error",
      "office-addins/load-object-before-read": "error",
      "office-addins/no-empty-load": "error",
      "office-addins/no-office-initialize": "error",
    },
  },
  {
    files: ["src/**"],
    ignores: ["src/{cli,build}/**"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector: String.raw`Literal[raw=/\(\?<[=!]/], TemplateElement[value.raw=/\(\?<[=!]/], StaticBlock`,
          message: "A lookbehind or a static block stops the whole script in Safari before 16.4.",
        },
      ],
    },
  },
  { files: ["src/cli/**"], rules: forbidImports(["**/taskpane/**"], "The command line has no pane.") },
  {
    files: ["test/**"],
    rules: { "@typescript-eslint/no-explicit-any": "off", "@typescript-eslint/no-non-null-assertion": "off" },
  },
  { files: ["**/*.{js,cjs}"], rules: { "@typescript-eslint/no-require-imports": "off" } },
);
