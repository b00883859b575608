import { defineConfig } from "vitest/config";

export default defineConfig({
  // Maven packs this folder into the jar that the local host serves.
  build: { outDir: "target/classes/public", emptyOutDir: true },
  test: { include: ["src/**/*.test.ts"] },
});
