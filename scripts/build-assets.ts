import { buildAssets } from "./assets";

await buildAssets(process.argv.slice(2));
