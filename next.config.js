const basePath = (process.env.BASE_PATH ?? "").replace(/^\/*/, "/").replace(/\/+$/, "");

process.env.NEXT_TELEMETRY_DISABLED = "1";

/** @type {import("next").NextConfig} */
export default {
  output: "export",
  trailingSlash: true,
  basePath,
  env: { NEXT_PUBLIC_BASE_PATH: basePath },
  ...(process.env.NEXT_DIST_DIR && { distDir: process.env.NEXT_DIST_DIR }),
  // `tsc` checks the whole project, of which the site is one part.
  typescript: { ignoreBuildErrors: true },
  generateBuildId: () => process.env.NEXT_PUBLIC_BUILD ?? null,
  agentRules: false,
  experimental: { agentUpgrade: false, mcpServer: false },
  devIndicators: false,
  allowedDevOrigins: ["127.0.0.1"],
};
