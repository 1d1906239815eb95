import { tidy } from "../quantities/numerals";

/** A currency as a list writes it. */
export interface Currency {
  /** Its ISO 4217 code where only one can be meant, and otherwise its sign, such as $. */
  readonly name: string;
  readonly written: string;
  /** The codes that it may stand for. */
  readonly codes: readonly string[];
}

/** Without the codes that are words or units too, such as ALL, TOP and CUP. */
const CODES =
  `AED ARS AUD BDT BGN BHD BRL CAD CHF CLP CNY COP CZK DKK DZD EGP EUR GBP GHS HKD HUF IDR ILS INR IQD IRR ISK JOD
  JPY KES KRW KWD KZT LKR MAD MXN MYR NGN NOK NZD OMR PEN PHP PKR PLN QAR RON RSD RUB SAR SEK SGD THB TND TRY TWD TZS UAH
  USD VND XAF XOF ZAR ZMW`.split(/\s+/);
const DOLLARS = "USD CAD AUD NZD SGD HKD TWD MXN CLP COP ARS";

/** Each line: the sign and its other spellings, then the codes that it may stand for. */
// prettier-ignore
const SIGNS: readonly (readonly [spellings: string, codes: string])[] = [
  ["$ dollar dollars", DOLLARS], ["US$ $US U$S", "USD"], ["C$ CA$ CAN$ CDN$ CDN", "CAD"], ["A$ AU$", "AUD"], ["NZ$", "NZD"],
  ["S$", "SGD"], ["HK$", "HKD"], ["NT$", "TWD"], ["MX$ Mex$", "MXN"], ["R$", "BRL"], ["€ euro euros", "EUR"],
  ["£ sterling", "GBP EGP"], ["¥ ￥", "JPY CNY"], ["yen 円", "JPY"], ["RMB yuan 元", "CNY"], ["₹", "INR"],
  ["Rs rupee rupees", "INR PKR LKR"], ["kr", "SEK NOK DKK ISK"], ["zł", "PLN"], ["Kč", "CZK"], ["₩", "KRW"], ["₽ руб", "RUB"],
  ["₺ TL", "TRY"], ["฿", "THB"], ["₱", "PHP"], ["₪", "ILS"], ["₫", "VND"], ["₦", "NGN"], ["Rp", "IDR"], ["RM", "MYR"],
  ["R rand", "ZAR"], ["Fr SFr", "CHF"],
];

const CURRENCIES = new Map<string, Omit<Currency, "written">>([
  ...CODES.map((code) => [code, { name: code, codes: [code] }] as const),
  ...SIGNS.flatMap(([signs, list]) => {
    const [spellings, codes] = [signs.split(" "), list.split(" ")];
    const currency = { name: (codes.length > 1 ? spellings[0] : list) as string, codes };
    return spellings.map((spelling) => [spelling.toUpperCase(), currency] as const);
  }),
]);

/** A sign with its country's letters, or a word. */
const TOKEN = /\b(?:US|CA|CAN|CDN|AU|NZ|HK|NT|MX|Mex|[ACRS])\$|\$US\b|U\$S|\p{Sc}|\p{L}+/giu;
const NAMED_DOLLARS = /\b(u\.?s\.?|canadian|australian|new zealand|singapore) dollars?/gi;
const DOLLAR_CODES: Readonly<Record<string, string>> = { u: "USD", c: "CAD", a: "AUD", n: "NZD", s: "SGD" };
/** These are currencies only beside a figure, or as the whole of a cell. */
const ALSO_WORDS = /^(r|rm|rp|rs|fr|tl|try|pen|mad|rub|cop|ron|rand|cad|php|sar|sterling)$/i;

/** The currency that is the whole of `text`. A sign that is not listed stands for itself. */
export function currencyNamed(text: string): Currency | undefined {
  const key = text.trim().replace(/\.$/, "").toUpperCase();
  const known = CURRENCIES.get(key);
  if (known) return { ...known, written: text.trim() };
  return /^\p{Sc}$/u.test(key) ? unlisted(key) : undefined;
}

const unlisted = (name: string): Currency => ({ name, written: name, codes: [name] });

/** For text that is known to name a currency, as under that heading: EUR, US dollars, or a code that is not listed. */
export function readCurrency(text: string): Currency {
  return currencyNamed(text) ?? takeCurrencies(text).currencies[0] ?? unlisted(text.toUpperCase());
}

/** The currencies in a heading or a price, and what is left of it without them. */
export function takeCurrencies(text: string): { currencies: Currency[]; rest: string } {
  const currencies: Currency[] = [];
  const isAlone = !/\p{L}[^\p{L}]+\p{L}/u.test(text);
  const spelled = text.replace(
    NAMED_DOLLARS,
    (_, country: string) => DOLLAR_CODES[country.slice(0, 1).toLowerCase()] ?? "",
  );
  const rest = spelled.replace(TOKEN, (token, at: number) => {
    const isCode = token.length === 3 && token === token.toUpperCase();
    const isMarked = isCode || isAlone || /^\.? ?\d|^\.?\)/.test(spelled.slice(at + token.length));
    const currency = isMarked || !ALSO_WORDS.test(token) ? currencyNamed(token) : undefined;
    if (currency) currencies.push(currency);
    return currency ? "\0" : token;
  });
  // Rs. 120 has an abbreviation's point, but $.50 a decimal one.
  const dotted = /\p{L}\./u.test(text) ? /\0\.?/g : /\0/g;
  return { currencies, rest: tidy(rest.replace(dotted, " ")) };
}

/** The currency that a number format shows: [$€-407], "$"#,##0.00 or 0.00 "zł". */
export function currencyOfFormat(code: string): Currency | undefined {
  const [positive = ""] = code.split(";");
  const tagged = /\[\$([^\]-]+)/.exec(positive)?.[1];
  if (tagged) return readCurrency(tagged);
  const shown = positive.replace(/\[[^\]]*\]|[_*].|["\\]/g, "").replace(/[#0?,.]+/g, " 0 ");
  return takeCurrencies(shown).currencies[0];
}

/** What two mentions both may mean, such as CAD for $ and CAD. Undefined where they cannot be one currency. */
export function commonCurrency(first: Currency, second: Currency): Currency | undefined {
  if (!first.codes.some((code) => second.codes.includes(code))) return undefined;
  return second.codes.length < first.codes.length ? second : first;
}
