/** The bars of a timeline. */
export type Period = [first: number, last: number];

const MOST_BARS = 30;
const PERIOD_LENGTHS = [1, 2, 5, 10, 25, 50, 100];

export const periodName = (years: Period): string => [...new Set(years)].join('–');

/** Periods of a round length that cover the years. */
export function periodsOf(years: number[]): Period[] {
  const sorted = years.toSorted((a, b) => a - b);
  const [first, last] = [sorted[0], sorted.at(-1)];
  if (first === undefined || last === undefined) return [];
  const shortest = Math.ceil((last - first) / (MOST_BARS - 1));
  const length = PERIOD_LENGTHS.find((each) => each >= shortest) ?? shortest;
  const start = Math.floor(first / length) * length;
  return Array.from({ length: Math.floor((last - start) / length) + 1 }, (_, index) => [
    start + index * length,
    start + (index + 1) * length - 1,
  ]);
}
