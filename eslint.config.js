import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

// Data flows down this list, so a folder may import only from those before it.
const LAYERS = [
  "problems",
  "cache",
  "tree",
  "read",
  "schemas",
  "locale",
  "settings",
  "resume",
  "bibliography",
  "rules",
  "translation",
  "project",
  "document",
  "fonts",
  "images",
  "export",
  "print",
  "themes",
  "output",
  "site",
  "eleventy",
  "build",
  "plugin",
  "preview",
  "import",
  "init",
  "cli",
  "tools",
];

const oneWayImports = LAYERS.slice(0, -1).map((layer, index) => ({
  files: [`scripts/${layer}/**`],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${LAYERS.slice(index + 1).join("|")})/`,
            message: "That folder comes later in the pipeline.",
          },
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ["dist", "coverage", "_site", "_private", "**/*.generated.ts", "scripts/schemas/validators.js"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["test/**/*.ts", "*.ts"], extends: [ts.configs.recommended] },
  {
    files: ["scripts/**/*.ts"],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
    },
  },
  oneWayImports,
);
