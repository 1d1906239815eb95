import type { JSX } from "preact";

const CIRCLE = "M10 2.5a7.5 7.5 0 1 0 0 15a7.5 7.5 0 0 0 0-15z";

/** Strokes on a 20 × 20 grid. */
const PATHS = {
  success: `${CIRCLE}M6.8 10.2l2.2 2.2 4.2-4.6`,
  warning: "M10 3l7.5 13.5h-15zM10 8v4M10 14.2v.1",
  error: `${CIRCLE}M7.5 7.5l5 5M12.5 7.5l-5 5`,
  info: `${CIRCLE}M10 9.5v4M10 6.7v.1`,
  check: "M3.5 10.5l4.5 4.5 8.5-9.5",
  dismiss: "M5 5l10 10M15 5L5 15",
  chevron: "M7.5 4.5L13 10l-5.5 5.5",
  down: "M4.5 7.5L10 13l5.5-5.5",
  back: "M17 10H3M9 4l-6 6 6 6",
  link: "M8 6.5H6a3.5 3.5 0 0 0 0 7h2M12 6.5h2a3.5 3.5 0 0 1 0 7h-2M6.5 10h7",
  search: "M8.5 3a5.5 5.5 0 1 0 0 11a5.5 5.5 0 0 0 0-11zM12.5 12.5L17 17",
  copy: "M8.5 2.5h6a1 1 0 0 1 1 1v10a1 1 0 0 1-1 1h-6a1 1 0 0 1-1-1v-10a1 1 0 0 1 1-1zM4.5 5.5v9.5a2.5 2.5 0 0 0 2.5 2.5h5.5",
  download: "M10 3v10M6 9.5l4 4 4-4M4 16.5h12",
  table:
    "M5 3.5h10A1.5 1.5 0 0 1 16.5 5v10a1.5 1.5 0 0 1-1.5 1.5H5A1.5 1.5 0 0 1 3.5 15V5A1.5 1.5 0 0 1 5 3.5zM3.5 8h13M3.5 12.3h13M8 3.5v13",
  sheet:
    "M11 2.5H6A1.5 1.5 0 0 0 4.5 4v12A1.5 1.5 0 0 0 6 17.5h8a1.5 1.5 0 0 0 1.5-1.5V7zM11 2.5V7h4.5M7.5 11h5M7.5 14h5",
  formula: "M11 3.5c-2-.8-3 .3-3.3 2l-1.4 9c-.3 1.7-1.3 2.8-3.3 2M4.5 8h6M11.5 11l5 5.5M16.5 11l-5 5.5",
  play: "M6 3.5l10.5 6.5L6 16.5z",
  coupling: "M1 10h3M16 10h3M4 5.5h5.5v3h-2v3h2v3H4zM16 5.5h-4.5v3h-2v3h2v3H16z",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 20 20" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
