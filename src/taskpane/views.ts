import type { ViewProps } from "./shell/view-props";
import type { FunctionComponent } from "preact";
import { SelectView } from "./select/select-view";
import { lazyView } from "./shell/lazy-view";

export interface View {
  readonly name: string;
  readonly component: FunctionComponent<ViewProps>;
}

// Only the first view is part of the pane's own script.
const QuoteView = lazyView(() =>
  import(/* webpackChunkName: "quote" */ "./quote/view/quote-view.js").then((view) => view.QuoteView),
);
const VibrationView = lazyView(() =>
  import(/* webpackChunkName: "vibration" */ "./vibration/vibration-view.js").then((view) => view.VibrationView),
);
const HelpView = lazyView(() =>
  import(/* webpackChunkName: "help" */ "./help/help-view.js").then((view) => view.HelpView),
);
const ShareView = lazyView(() =>
  import(/* webpackChunkName: "share" */ "./share/view/share-view.js").then((view) => view.ShareView),
);

export const VIEWS: readonly View[] = [
  { name: "Select", component: SelectView },
  { name: "Quote", component: QuoteView },
  { name: "Vibration", component: VibrationView },
  { name: "Help", component: HelpView },
  { name: "Share", component: ShareView },
];
