import { buildSiteIfStale } from "./build/site";

if (!(await buildSiteIfStale())) process.exit(1);
// The command serves the site when it is given no other, and takes the flags that `npm start --` passed on.
await import("@/cli/main");
