// Numbers as the reader's language writes them.

import type { Say } from "../../solver/words.js";

/** The marks that keep a right-to-left message in order. */
const INVISIBLE = /\p{Cf}/gu;

export function numberSigns(say: Say): { thousands: string; point: string } {
  const sign = (id: string): string => say(id).replace(INVISIBLE, "");
  return { thousands: sign("number-thousands"), point: sign("number-point") };
}

/** A whole number that stands alone. */
export function writeNumber(say: Say, count: string | number): string {
  return BigInt(count).toLocaleString("en").replaceAll(",", numberSigns(say).thousands);
}

export function withLatinDigits(text: string): string {
  return text.replace(/\p{Nd}/gu, latinDigit);
}

/** Unicode keeps each script's digits together, from 0 to 9. */
function latinDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - before - 1))) before++;
  return `${before % 10}`;
}

/** Reads 12, −3, 0.5, 1,000,000, 1e15, 10^15 and 2*10^6. A number field would drop the caret. */
export function parseNumber(say: Say, field: string, text: string): number {
  const { thousands, point } = numberSigns(say);
  const plain = withLatinDigits(text)
    .replace(/\s/g, "")
    .replace(/(?<!^-?0)\D(?=\d{3}(\D|$))/g, (sign) => (sign === thousands ? "" : sign))
    .replace(point, ".")
    .replace(/[−－]/, "-")
    .replace(/^(-?)10\^/, (_, sign) => `${sign}1e`)
    .replace(/[*·×x]10\^/, "e");
  if (plain !== "" && Number.isFinite(Number(plain))) return Number(plain);
  throw new Error(say("edit-not-a-number", { field, text: JSON.stringify(text) }));
}
