import { Compilation, type Compiler, type Module, sources } from "webpack";
import { licenseNotices, LICENSES_FILE } from "./licenses";
import { siteFiles } from "./site-files";

/** These reach the site as no module: webpack's loader of scripts, and the colors in the style sheet. */
const INLINED_PACKAGES = ["webpack", "@fluentui/tokens"];

/** The files whose code is in a script. Webpack merges some modules into one, which lists its parts. */
function bundledFiles({ chunks, chunkGraph }: Compilation): string[] {
  return [...chunks]
    .flatMap((chunk) => chunkGraph.getChunkModules(chunk))
    .flatMap((module) => (module as { modules?: Module[] }).modules ?? module)
    .flatMap((module) => module.nameForCondition() ?? []);
}

export class SiteFilesPlugin {
  apply(compiler: Compiler): void {
    const name = "SiteFilesPlugin";
    compiler.hooks.thisCompilation.tap(name, (compilation) => {
      compilation.hooks.processAssets.tap({ name, stage: Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL }, () => {
        const shipped = [...bundledFiles(compilation), ...INLINED_PACKAGES.map((id) => require.resolve(id))];
        const files = { ...siteFiles(compiler.context), [LICENSES_FILE]: licenseNotices(shipped) };
        for (const [file, content] of Object.entries(files))
          compilation.emitAsset(file, new sources.RawSource(content));
      });
    });
  }
}
