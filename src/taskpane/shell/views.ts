import type { FunctionComponent } from "preact";
import { SelectView } from "../select/select-view";
import { lazyView } from "./lazy-view";

export interface ViewProps {
  /** A view is mounted when its tab is first chosen, and then stays, so that it keeps its state. */
  readonly isActive: boolean;
}

export interface View {
  readonly name: string;
  readonly component: FunctionComponent<ViewProps>;
}

// Only the first view is part of the pane's own script.
const VibrationView = lazyView(() =>
  import(/* webpackChunkName: "vibration" */ "../vibration/vibration-view.js").then((view) => view.VibrationView),
);
const HelpView = lazyView(() =>
  import(/* webpackChunkName: "help" */ "../help/help-view.js").then((view) => view.HelpView),
);
const ShareView = lazyView(() =>
  import(/* webpackChunkName: "share" */ "../share/view/share-view.js").then((view) => view.ShareView),
);

export const VIEWS: readonly View[] = [
  { name: "Select", component: SelectView },
  { name: "Vibration", component: VibrationView },
  { name: "Help", component: HelpView },
  { name: "Share", component: ShareView },
];
