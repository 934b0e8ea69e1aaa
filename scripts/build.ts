import { buildSite } from "./build/site";

process.exit((await buildSite()) ? 0 : 1);
