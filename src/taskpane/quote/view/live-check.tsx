import type { JSX } from "preact";
import type { Quotation } from "../../../core/quoting/quotation";
import { MessageBar } from "../../controls/message-bar";
import { sameValue } from "../../workbook/cells";
import { shown } from "../choices";
import type { LiveTotal } from "../job";
import { money, totalLabel } from "./wording";

/** Holds what the inserted formula shows against the view, whatever may have set them apart. */
export function agrees({ label, amount }: LiveTotal, quotation: Quotation): boolean {
  return label === totalLabel(quotation) && sameValue(quotation.total ?? "", amount);
}

export function LiveDiffers({ live: { sheet, label, amount } }: { live: LiveTotal }): JSX.Element {
  const total = [shown(label), typeof amount === "number" ? money(amount) : shown(amount)].join(" ").trim();
  return (
    <MessageBar intent="warning" title={`The sheet "${sheet}" shows ${total}.`}>
      It may refer to other cells than this tab does, or may not have been calculated. Press F9, or insert it again.
    </MessageBar>
  );
}
