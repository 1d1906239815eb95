export interface Shaft {
  readonly diameter: number;
  /** Catalogs give one bore limit for inch shafts and another for metric ones. */
  readonly system: "inch" | "metric";
  /** The SAE J744 code, for a splined shaft. */
  readonly spline?: string;
  /** Where the diameter comes from, if the user did not give it. */
  readonly note?: string;
  /** What the user said of it that a standard bore and keyway do not meet. */
  readonly doubt?: string;
}
