const path = require("node:path");
const HtmlWebpackPlugin = require("html-webpack-plugin");
const MinimizerPlugin = require("minimizer-webpack-plugin");
const { MATRIX_RULE, MATRIX_SOURCE } = require("./lib/src/build/matrix-loader");
const { OPTION_HELP_RULE } = require("./lib/src/build/option-help-loader");
const { PackedCatalogPlugin } = require("./lib/src/build/packing/catalog-loader");
const { paneStyles } = require("./lib/src/build/pane-styles");
const { SHARED_CODE_RULES } = require("./lib/src/build/shared-code-loader");
const { SiteFilesPlugin } = require("./lib/src/build/site-files-plugin");

const OFFICE_JS = '<script src="https://appsforoffice.microsoft.com/lib/1/hosted/office.js"></script>';
const styles = `<style>${paneStyles(path.join(__dirname, "src/taskpane"))}</style>`;

function panePage(filename, officeScript) {
  return new HtmlWebpackPlugin({
    filename,
    template: "src/taskpane/taskpane.html",
    templateParameters: { head: officeScript + styles },
    excludeChunks: ["xlsx-worker"],
    hash: true,
    scriptLoading: "blocking",
  });
}

module.exports = {
  mode: "production",
  context: __dirname,
  entry: {
    functions: "./src/functions/boundary/associate.ts",
    taskpane: { import: "./src/taskpane/main.tsx", dependOn: "functions" },
    "xlsx-worker": { import: "./src/taskpane/sheets/xlsx-worker.ts", layer: "worker" },
  },
  // functions.js must run where there is no window or document.
  output: {
    path: path.join(__dirname, "dist"),
    clean: true,
    chunkFilename: "[name].[contenthash:8].js",
    publicPath: "",
    globalObject: "globalThis",
  },
  resolve: {
    extensions: [".ts", ".tsx", ".js"],
    // TypeScript's node16 rules want import("./x.js") for x.ts.
    extensionAlias: { ".js": [".js", ".ts", ".tsx"] },
    alias: { "ml-matrix$": path.join(MATRIX_SOURCE, "index.js") },
  },
  module: {
    rules: [
      ...SHARED_CODE_RULES,
      MATRIX_RULE,
      OPTION_HELP_RULE,
      {
        test: /\.json$/,
        include: path.join(__dirname, "catalog"),
        type: "javascript/auto",
        loader: require.resolve("./lib/src/build/packing/catalog-loader"),
      },
      { test: /\.tsx?$/, loader: "swc-loader" },
    ],
  },
  plugins: [
    new PackedCatalogPlugin(),
    new SiteFilesPlugin(),
    panePage("taskpane.html", OFFICE_JS),
    // Microsoft wants office.js to load first, so a network that drops the request would hold up a plain browser.
    panePage("browser.html", ""),
  ],
  optimization: {
    splitChunks: false,
    mangleExports: "size",
    minimizer: [new MinimizerPlugin({ minify: MinimizerPlugin.swcMinify, parallel: false, extractComments: false })],
  },
  performance: false,
  stats: "errors-warnings",
};
