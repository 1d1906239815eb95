import { later } from "../../catalog/notes";
import { clampTorques } from "./tables";
import type { Shaft } from "../../model/shaft";
import { unavailable } from "../../base/errors";
import { isWithin } from "../../base/numbers";
import { atMost, type Check, leaveUnjudged, type Topic, withDoubt } from "../../model/check";
import { SAME_BORE } from "../curved-jaw/bores";
import { noFigure } from "../../rules/figures";
import type { ClampRating, GsCoupling } from "./couplings";

const NO_RATINGS = "The catalog rates no clamping hub of this size: ask the maker.";

/** The listed bore, or the next smaller one, which holds less. Undefined off either end of the table. */
function ratingAt({ clampRatings }: GsCoupling, { diameter }: Shaft): ClampRating | undefined {
  if (diameter > (clampRatings.at(-1)?.bore ?? 0) + SAME_BORE) return undefined;
  return clampRatings.filter(({ bore }) => bore < diameter + SAME_BORE).at(-1);
}

function whyUnrated({ clampRatings }: GsCoupling): string {
  const [first, last] = [clampRatings[0], clampRatings.at(-1)];
  return first && last ? `Clamping hubs are rated from ${first.label} to ${last.label}: ask the maker.` : NO_RATINGS;
}

export function clampTorque(coupling: GsCoupling, shaft: Shaft): number {
  if (shaft.spline)
    throw unavailable("bore", "is a spline, and the catalog rates clamps on plain shafts:", "ask the maker.");
  const rating = ratingAt(coupling, shaft);
  if (!rating) throw unavailable("bore", `has no clamp torque in GS ${coupling.size}.`, whyUnrated(coupling));
  return rating.torque.value;
}

/** A clamping hub must hold `torque` on its shaft. */
export function clampCheck(topic: Topic, torque: number, coupling: GsCoupling, shaft: Shaft | undefined): Check {
  const { clampRatings } = coupling;
  const [first, last] = [clampRatings[0], clampRatings.at(-1)];
  if (!first || !last) {
    return atMost(topic, torque, noFigure(clampTorques.source, NO_RATINGS));
  }
  const against = (rating: ClampRating): Check =>
    atMost(
      topic,
      torque,
      rating.torque,
      later(() => `Clamping hub with a ${rating.label} bore.`),
    );
  if (!shaft) {
    const enough = clampRatings.find((rating) => isWithin(torque, rating.torque.value)) ?? last;
    return enough === first
      ? against(first)
      : withDoubt(against(enough), "A smaller bore holds too little: give the shaft.");
  }
  const rating = ratingAt(coupling, shaft);
  if (rating) return against(rating);
  const check = against(shaft.diameter < first.bore ? first : last);
  return check.verdict === "fail"
    ? check
    : leaveUnjudged(
        check,
        later(() => whyUnrated(coupling)),
      );
}
