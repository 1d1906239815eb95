import type { Layout } from "./layout";
import { STYLES } from "./styles";

/** What the Lovejoy catalogs' safety and warranty pages require, which is sound for any of the couplings. */
const SAFETY_LIMITS = [
  "A coupling that breaks can throw parts hard enough to maim or kill. Stay within every catalog rating, and install it by the maker's instructions.",
  "Never use it where people are carried or lifted, as in an elevator or a man lift.",
  "Fit a guard that meets OSHA and ASME standards, and local rules, before the first start.",
  "Keep sudden shock loads off the drive. If the coupling vibrates or knocks, stop at once and check the alignment.",
  "Soon after the first run, and regularly from then on, check alignment, bolt torques, element wear and signs of fatigue.",
  "Take it out of service if it is misaligned, or if an elastomer is damaged or has lost over a quarter of its thickness.",
  "A maker's warranty is narrow. Lovejoy's replaces defective parts for one year, and covers neither fitness for a purpose, wear, wrong installation, alteration nor consequential loss. Specifications may change without notice.",
];

const REVIEW_NOTE =
  "Coupling Selector is independent of the makers. A selection needs an engineer's review, and each check marked verify must be settled before ordering.";

export function addSafety(layout: Layout): void {
  layout.section("Safety limits");
  for (const limit of SAFETY_LIMITS) layout.paragraph([`• ${limit}`], { fontSize: 8 });
  layout.paragraph([REVIEW_NOTE], { ...STYLES.note, fontSize: 8 });
}
