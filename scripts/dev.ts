import { buildAssets } from "./assets";
import { run } from "./command";

await buildAssets();
process.exit((await run("next", ["dev", "--hostname", "127.0.0.1", ...process.argv.slice(2)])).ok ? 0 : 1);
