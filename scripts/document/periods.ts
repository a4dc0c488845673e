import { durationOf, isIsoDate, today } from "../locale/dates.js";
import { field, isText, itemsOf, type Sourced } from "../resume/sourced.js";
import type { Entry } from "../schemas/resume.generated.js";
import type { Composer } from "./composer.js";
import type { Moment, Period } from "./document.js";

/** A single date has only an end; a start without an end is ongoing. */
export interface Span {
  start?: Sourced<string> | undefined;
  end?: Sourced<string> | undefined;
}

export function spansOf(entry: Sourced<Entry>): Span[] {
  const date = field(entry, "date");
  const listed = !date || isText(date) ? [date] : itemsOf(date as Sourced<(string | string[])[]>);
  const spans: Span[] = [
    { start: field(entry, "startDate"), end: field(entry, "endDate") },
    { end: field(entry, "releaseDate") },
    ...listed.map((period) => {
      if (!period || isText(period)) return { end: period };
      const [start, end] = itemsOf(period as Sourced<string[]>);
      return { start, end };
    }),
  ];
  return spans.filter(({ start, end }) => start ?? end);
}

export function periodsOf(entry: Sourced<Entry>, composer: Composer): Period[] {
  return spansOf(entry).map((span) => {
    const moments = momentsOf(span, composer);
    const duration = composer.context.settings.durations ? spanDuration(span, composer.context.locale) : undefined;
    return { moments, text: moments.map((moment) => moment.text).join(" – "), duration };
  });
}

function momentsOf({ start, end }: Span, composer: Composer): Moment[] {
  const moment = (date: Sourced<string>): Moment =>
    isIsoDate(date.value)
      ? composer.derived(date, { text: composer.writeDate(date.value), iso: date.value })
      : composer.text(date);
  const last = end ? moment(end) : { text: composer.label("present") };
  const first = start && moment(start);
  return first && first.text !== last.text ? [first, last] : [last];
}

function spanDuration({ start, end }: Span, locale: string): string | undefined {
  const last = end?.value ?? today();
  return start && isIsoDate(start.value) && isIsoDate(last) ? durationOf(locale, start.value, last) : undefined;
}
