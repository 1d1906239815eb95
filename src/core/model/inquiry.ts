import type { Kind } from "../base/units";
import type { ConditionName } from "./options";

/** One line of a request to the maker. Without a value, it is left for the user to fill in. */
export interface InquiryItem {
  readonly name: string;
  /** In core units. */
  readonly value?: number | string | undefined;
  readonly kind?: Kind | undefined;
  readonly note?: string | undefined;
}

/** What a catalog asks to be told: a condition, which is filled in where the duty states it, or anything else. */
export type Asked = ConditionName | InquiryItem;

/** Every catalog of keyed hubs asks for these. */
export const KEYWAYS: InquiryItem = { name: "Keyways", note: "Width and depth, where they are not standard." };
