import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: "test/kit/setup.ts",
    // The tests may themselves run on a host, whose variables would decide every site's URL and files.
    env: { NETLIFY: "", CF_PAGES: "", WORKERS_CI: "", GITHUB_PAGES: "", GITHUB_ACTIONS: "", GITHUB_WORKSPACE: "" },
    // The ES modules of pdf-lib import each other without file extensions, which Node cannot follow.
    server: { deps: { inline: [/pdf-lib\/es/] } },
    // Most tests wait for a browser or a command, so the core that Vitest keeps free would idle.
    maxWorkers: "100%",
    // Only a guard against hangs: speed is the benchmark's business.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
