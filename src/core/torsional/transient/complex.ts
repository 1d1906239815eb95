export interface Complex {
  readonly re: number;
  readonly im: number;
}

export const complex = (re: number, im = 0): Complex => ({ re, im });

export const ZERO = complex(0);

export const plus = (a: Complex, b: Complex): Complex => complex(a.re + b.re, a.im + b.im);

export const minus = (a: Complex, b: Complex): Complex => complex(a.re - b.re, a.im - b.im);

export const times = (a: Complex, b: Complex): Complex => complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);

export const scaled = ({ re, im }: Complex, factor: number): Complex => complex(re * factor, im * factor);

export const conjugate = ({ re, im }: Complex): Complex => complex(re, -im);

export const size = ({ re, im }: Complex): number => Math.sqrt(re * re + im * im);

export const over = (a: Complex, b: Complex): Complex => scaled(times(a, conjugate(b)), 1 / (b.re ** 2 + b.im ** 2));

/** exp(rate × time) − 1, without the loss of digits in that subtraction. */
export function growth(rate: Complex, time: number): Complex {
  const decay = Math.expm1(rate.re * time);
  const sin = Math.sin((rate.im * time) / 2);
  const cos = Math.cos((rate.im * time) / 2);
  return complex(decay - 2 * sin * sin * (1 + decay), 2 * sin * cos * (1 + decay));
}
