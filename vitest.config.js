import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: "test/support/global-setup.ts",
    // Test files share a process, so that each grammar and signature pack loads once.
    isolate: false,
    testTimeout: process.env.PROPERTY_RUNS ? 0 : 120_000,
    hookTimeout: 120_000,
  },
});
