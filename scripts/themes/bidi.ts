// Keeps left-to-right terms in order inside right-to-left text, where a browser would show "C++" as "++C".
import { escapeMarkup } from "./markup.js";

const LETTER = String.raw`[\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}]`;
const REST_OF_WORD = String.raw`(?:${LETTER}|[\d\p{M}+#])*`;
/** A full stop after a word ends a sentence, so only one that stands free counts as the start of `.NET`. */
const LEADING_SIGN = String.raw`(?:(?<![\p{L}\p{N}.]{2})[.@#])?`;
/** Neighbouring words are isolated together, because two isolates in a row would swap places. */
const PHRASE = String.raw`${LEADING_SIGN}${LETTER}${REST_OF_WORD}(?:[ .,:/@&_'’-]{1,3}(?:${LETTER}|\d)${REST_OF_WORD})*`;
const PHONE_NUMBER = String.raw`(?<!\p{Nd})(?:\+|\(\+?\p{Nd}{1,4}\) ?|(?=[0٠۰]|\p{Nd}{3}[ -]\p{Nd}{3}[ -]))\p{Nd}(?:[ -]?(?:\p{Nd}|\(\p{Nd}{1,4}\))){5,}`;
const LEFT_TO_RIGHT_RUN = new RegExp(`(${PHRASE}|${PHONE_NUMBER})`, "u");
const STARTS_AND_ENDS_PLAINLY = /^\p{L}(?:.*[^+#])?$/u;

export function leftToRightHtml(html: string): string {
  return `<bdi dir="ltr">${html}</bdi>`;
}

/** Escapes right-to-left text, and isolates each run that the Unicode bidirectional algorithm would scramble. */
export function rightToLeftHtml(text: string): string {
  return text
    .split(LEFT_TO_RIGHT_RUN)
    .map((part, index) => {
      const html = escapeMarkup(part);
      return index % 2 === 1 && !STARTS_AND_ENDS_PLAINLY.test(part) ? leftToRightHtml(html) : html;
    })
    .join("");
}
