/** What an import tells the user besides the names of the files. */
export class Account {
  readonly #leftOut = new Map<string, Map<string, number>>();
  readonly #notes = new Set<string>();

  /** Records that something in the source is not carried over. `reason` completes "Left out, because …". */
  leaveOut(what: string, reason: string): void {
    const counts = this.#leftOut.get(reason) ?? new Map<string, number>();
    this.#leftOut.set(reason, counts.set(what, (counts.get(what) ?? 0) + 1));
  }

  /** Records something that the user should check or do, as a whole sentence. */
  note(sentence: string): void {
    this.#notes.add(sentence);
  }

  get leftOut(): { reason: string; items: string[] }[] {
    return Array.from(this.#leftOut, ([reason, counts]) => ({
      reason,
      items: Array.from(counts, ([what, times]) => (times > 1 ? `${what} (${times} times)` : what)),
    }));
  }

  get notes(): string[] {
    return [...this.#notes];
  }
}

export const HIDDEN = "the source hides it";
export const DESIGN = "the look comes from a polycv theme";
export const NO_FIELD = "polycv has no field for it";
