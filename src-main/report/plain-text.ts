/** Text that XML can hold, on one line: control characters and broken surrogate pairs become spaces. */
export function plainText(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]+/gu, ' ')
}
