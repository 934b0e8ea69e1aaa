import { decodeUtf8 } from "../../protocol/bytes";
import type { EngineHost, HostContext } from "../../protocol/engine";
import type { Project } from "../../protocol/project";
import { assetsOf, type Boot, CATALOG_ASSET, type Catalog, CORE_PART, type Program, partAsset } from "../guest/program";
import { chooseParts } from "./choose-parts";
import { Compiler } from "./compiler";
import { Downloads } from "./downloads";
import { codeFiles } from "./fingerprint";

/** The half of mini that stays outside the sandbox: it compiles the project and fetches the parts that it uses. */
export function createHost(): EngineHost<Boot, Program> {
  const downloads = new Downloads();
  const compiler = new Compiler();
  let catalog: Catalog | undefined;

  async function readCatalog(context: HostContext): Promise<Catalog> {
    // Every project needs the core, so it travels meanwhile.
    const read = await downloads.read([CATALOG_ASSET, partAsset(CORE_PART)], context);
    catalog ??= JSON.parse(decodeUtf8(read[CATALOG_ASSET] as Uint8Array)) as Catalog;
    return catalog;
  }

  async function compile(project: Project, context: HostContext, stored: boolean) {
    const files = codeFiles(project);
    const { compiler: version } = await readCatalog(context);
    const results = await compiler.compile(files, context, { version, stored });
    return {
      problems: results.flatMap((result) => ("problem" in result ? [result.problem] : [])),
      compiled: Object.fromEntries(
        results.flatMap((result, at) => ("file" in result ? [[files[at]?.path, result.file]] : [])),
      ) as Program["compiled"],
    };
  }

  return {
    id: "mini",
    guestAsset: "mini/guest.js",
    whenMissing: "Run `npm run build`.",
    boot: async (context) => ({ catalog: await readCatalog(context) }),
    diagnose: async (project, context) => (await compile(project, context, false)).problems,

    async prepare(project, context) {
      const { compiled, problems } = await compile(project, context, true);
      if (problems[0]) return { problem: problems[0] };
      const catalog = await readCatalog(context);
      const parts = chooseParts(catalog, project.files, Object.values(compiled));
      const assets = await downloads.read(assetsOf(catalog, parts), context);
      return { program: { files: project.files, compiled, parts, assets } };
    },
  };
}
