import { attempt, CouplingError } from "../../base/errors";
import { once } from "../../base/once";
import { remember, rememberFor } from "../../base/remember";
import { spend } from "../../base/work";
import { type Catalog, familyOf } from "../../model/catalog";
import { type Setting, settingOf } from "../../model/duty";
import type { Coupling } from "../../model/family";
import type { Options } from "../../model/options";
import { type CouplingPart, mergeNotes, type Part, type PartKind } from "../../model/part";
import type { Shaft } from "../../model/shaft";
import { roundAmount } from "../../reading/prices/amounts";
import { listingFor } from "../../reading/prices/listings";
import type { PriceList } from "../../reading/prices/price-list";
import type { Pricer, Prices } from "../../selection/candidate";
import { partsOf } from "../bom";
import { couplingListings } from "./coupling-listings";
import { lowestPrice, type Match, NO_MATCH, PartListings } from "./part-listings";

/** Something to order, with the rows of the price list that are about it. */
export interface ListedPart {
  readonly part: Part;
  readonly match: Match;
}

type Listed = ListedPart & { readonly part: CouplingPart };

/** The parts that are the same whatever the shafts, so that their price is the least that a coupling can cost. */
const UNBORED: ReadonlySet<PartKind> = new Set(["element", "sleeve"]);

const ANY_SHAFT: Shaft = { diameter: 0.02, system: "metric" };

const isHub = ({ kind, stem }: CouplingPart): boolean => kind === "hub" && /\bhub\b/.test(stem);

/** Infinite where there is no price, so that such a coupling never counts as cheap. */
function priceOfOne({ part, match }: ListedPart): number {
  return part.quantity * (listingFor(match.listings, part.quantity)?.price ?? Infinity);
}

const priceOfWhole = ({ listings }: Match): number => listingFor(listings, 1)?.price ?? Infinity;

const sumOf = (parts: readonly ListedPart[]): number => parts.reduce((sum, part) => sum + priceOfOne(part), 0);

/** One price list, held against the couplings of one catalog. */
class Pricing {
  private readonly parts: PartListings;
  private readonly couplings = once(() => couplingListings(this.prices, this.catalog));
  /** By the options that change a coupling's parts. */
  private readonly floors = remember((options: string) => {
    const setting = settingOf(JSON.parse(options) as Options, "SI");
    return rememberFor((coupling: Coupling) => this.floorsOf(coupling, setting));
  });

  constructor(
    private readonly prices: PriceList,
    readonly catalog: Catalog,
  ) {
    this.parts = new PartListings(prices);
  }

  /** Where one of a coupling's own parts has no price and its designation has, `whole` stands for them. */
  list(coupling: Coupling, setting: Setting): { own: Listed[]; extras: Listed[]; whole: Match | undefined } {
    const [usualElement] = Object.keys(familyOf(this.catalog, coupling).choices.element ?? {});
    const parts = partsOf(coupling, setting, this.catalog).map((part) => ({
      part,
      match: this.parts.find(part, usualElement),
    }));
    spend("part", parts.length);
    const [own, extras] = [parts.filter(({ part }) => !part.isExtra), parts.filter(({ part }) => part.isExtra)];
    return { own, extras, whole: sumOf(own) === Infinity ? this.couplings().get(coupling.designation) : undefined };
  }

  pricesIn(setting: Setting): Prices {
    // Of the options that are figures, only the gap and the standoff change a part.
    const shaping = Object.entries(setting.options).filter(
      ([name, value]) => typeof value === "string" || name === "gap" || name === "standoff",
    );
    const floors = this.floors(JSON.stringify(Object.fromEntries(shaping)));
    const shafts = (setting.driverShaft ?? setting.drivenShaft) ? 1 : 0;
    return {
      floor: (coupling) => floors(coupling)[shafts] ?? 0,
      of: (coupling) => {
        const listed = attempt(() => this.list(coupling, setting));
        if (listed instanceof CouplingError) return undefined;
        const sum = (listed.whole ? priceOfWhole(listed.whole) : sumOf(listed.own)) + sumOf(listed.extras);
        return sum === Infinity ? undefined : roundAmount(sum);
      },
    };
  }

  /** Without a shaft, and with one. */
  private floorsOf(coupling: Coupling, withoutShafts: Setting): number[] {
    const listed = attempt(() => this.list(coupling, withoutShafts));
    if (listed instanceof CouplingError) return [];
    let byParts = sumOf(listed.own.filter(({ part }) => UNBORED.has(part.kind)));
    // A coupling that is ordered as one part has its bore in its name, but its size too.
    for (const { part } of listed.own.filter(({ part }) => part.kind === "coupling"))
      byParts += this.parts.lowestMentioning(part.size);
    const hubs = listed.own.filter(({ part }) => isHub(part));
    for (const { part, match } of hubs)
      byParts += part.quantity * Math.min(lowestPrice(match.listings), this.parts.cheapestHub(part.size));
    const forShaft = hubs.length > 0 ? 0 : this.hubForShaft(coupling, withoutShafts);
    const whole = this.couplings().get(coupling.designation) ?? NO_MATCH;
    return [0, forShaft].map((added) =>
      roundAmount(Math.min(byParts + added, priceOfWhole(whole)) + sumOf(listed.extras)),
    );
  }

  /** The least that a shaft adds, where a coupling has a hub only for each shaft that is given. */
  private hubForShaft(coupling: Coupling, withoutShafts: Setting): number {
    const parts = attempt(() => partsOf(coupling, { ...withoutShafts, drivenShaft: ANY_SHAFT }, this.catalog));
    const hub = parts instanceof CouplingError ? undefined : parts.find(isHub);
    return hub ? this.parts.cheapestHub(hub.size) : 0;
  }
}

const pricings = new WeakMap<PriceList, Pricing>();

function pricingOf(prices: PriceList, catalog: Catalog): Pricing {
  const known = pricings.get(prices);
  const pricing = known?.catalog.families === catalog.families ? known : new Pricing(prices, catalog);
  pricings.set(prices, pricing);
  return pricing;
}

export const priceOf: Pricer = (setting, prices, catalog) => pricingOf(prices, catalog).pricesIn(setting);

/** A coupling's parts. Where one has no price and the designation has, the coupling as one line. */
export function listedParts(coupling: Coupling, setting: Setting, prices: PriceList, catalog: Catalog): ListedPart[] {
  const { own, extras, whole } = pricingOf(prices, catalog).list(coupling, setting);
  if (!whole) return [...own, ...extras];
  const contents = own.map(
    ({ part: { quantity, name, itemNumber } }) => `${quantity} × ${name}${itemNumber ? ` (${itemNumber})` : ""}`,
  );
  // Sorted, so that two couplings with their bores the other way round are one line.
  const name = `${coupling.designation} complete: ${contents.sort().join("; ")}`;
  return [{ part: { quantity: 1, name, note: mergeNotes(own.map(({ part }) => part.note)) }, match: whole }, ...extras];
}
