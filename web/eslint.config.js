import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import { defineConfig } from "eslint/config";
import ts from "typescript-eslint";

const extensions = [".ts", ".tsx", ".js"];

export default defineConfig(
  { ignores: ["target"] },
  js.configs.recommended,
  ts.configs.strict,
  {
    plugins: { "import-x": importX },
    // Without these settings, no-cycle does not follow imports of TypeScript files, and passes.
    settings: {
      "import-x/extensions": extensions,
      "import-x/resolver-next": [createNodeResolver({ extensions })],
    },
    rules: { "import-x/no-cycle": ["error", { includeTypes: true, ignoreExternal: true }] },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    ignores: ["src/**/*.test.ts"],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
    },
  },
);
