import { buildSiteIfStale } from "./build/site";

process.exit((await buildSiteIfStale()) ? 0 : 1);
