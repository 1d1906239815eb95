// One browser for all the test files of a worker. Workers cannot share one, since it has a single clipboard.

const DISABLED_FEATURES = [
  // These start up to three more processes for each window, which doubles the cost of opening a page.
  "SpareRendererForSitePerProcess",
  "WebUIOmniboxAimPopup",
  "WebUIOmniboxFullPopup",
  "WebUIOmniboxPopup",
  // This list replaces Playwright's, which turns these off too.
  "AimEnabled",
  "DestroyProfileOnBrowserClose",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "PreconnectToSearch",
];

const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  `--disable-features=${DISABLED_FEATURES}`,
  // The pages of a test file then share a process, which has their scripts compiled already.
  "--process-per-site",
  // Neither a page nor the browser's own services reach another machine.
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
];

/** Jest does not say which file is a worker's last, so the browser closes when no other starts within this time. */
const IDLE_MS = 250;

let launched;
let idleTimer;

function close() {
  // A failure to launch has already failed its tests.
  launched?.then((browser) => browser.close()).catch(() => {});
  launched = undefined;
}

const sharedBrowser = {
  open: (executablePath) => (launched ??= require("playwright-core").chromium.launch({ executablePath, args: FLAGS })),
  keep: () => clearTimeout(idleTimer),
  release: () => (idleTimer = launched && setTimeout(close, IDLE_MS)),
};

module.exports = { sharedBrowser };
