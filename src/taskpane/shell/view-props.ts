export interface ViewProps {
  /** A view is mounted when its tab is first chosen, and then stays, so that it keeps its state. */
  readonly isActive: boolean;
}
