/** The catalogue at a glance: works by year and by genre. Each also filters the other, and the tree. */
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { periodName, periodsOf, type Period } from '../../../formats/site/periods.js';
import { msg } from '../../../messages/index.js';
import { append, isDefined, nonEmpty, same } from '../../../support/values.js';
import { Chip } from '../../parts/controls.js';
import { useSay } from '../../state/words.js';
import type { Branch } from './tree-model.js';

export interface Filter {
  years?: Period;
  /** The empty genre stands for none. */
  genre?: string;
}

interface Props {
  works: Branch[];
  filter: Filter;
  onFilter: (filter: Filter) => void;
}

const GENRES_IN_SIGHT = 6;

const genresOf = ({ genres }: Branch): string[] => nonEmpty(genres) ?? [''];

export function passes(work: Branch, { years, genre }: Filter): boolean {
  const isInYears = !years || (work.year !== undefined && work.year >= years[0] && work.year <= years[1]);
  return isInYears && (genre === undefined || genresOf(work).includes(genre));
}

/** The bars are one stop for the Tab key, and the arrows move between them. */
function moveAmongBars(event: KeyboardEvent): void {
  const bar = event.target as HTMLElement;
  const next = { ArrowLeft: bar.previousElementSibling, ArrowRight: bar.nextElementSibling }[event.key];
  if (next instanceof HTMLElement) next.focus();
}

export function Timeline({ works, filter, onFilter }: Props): VNode {
  const say = useSay();
  const { genre } = filter;
  const bars = useMemo(
    () =>
      periodsOf(works.map(({ year }) => year).filter(isDefined)).map((years) => ({
        years,
        count: works.filter((work) => passes(work, { genre, years })).length,
      })),
    [works, genre],
  );
  const highest = Math.max(1, ...bars.map(({ count }) => count));
  const chosen = bars.findIndex(({ years }) => same(years, filter.years));
  return (
    <div>
      <h2>{say(msg.byYear())}</h2>
      {bars.length === 0 ? (
        <p class="hint">{say(msg.noYears())}</p>
      ) : (
        <div class="bars" role="toolbar" aria-label={say(msg.byYear())} onKeyDown={moveAmongBars}>
          {bars.map(({ years, count }, index) => {
            const label = say(msg.periodBar({ years: periodName(years), count }));
            return (
              <button
                key={years[0]}
                type="button"
                title={label}
                aria-label={label}
                aria-pressed={index === chosen}
                tabIndex={index === Math.max(0, chosen) ? 0 : -1}
                onClick={() => onFilter({ genre, years: index === chosen ? undefined : years })}
              >
                <span style={{ height: `${(100 * count) / highest}%` }} />
              </button>
            );
          })}
        </div>
      )}
      <div class="axis hint" aria-hidden="true">
        <span>{bars[0]?.years[0]}</span>
        <strong>{filter.years && periodName(filter.years)}</strong>
        <span>{bars.at(-1)?.years[1]}</span>
      </div>
    </div>
  );
}

export function Genres({ works, filter, onFilter }: Props): VNode {
  const say = useSay();
  const { years } = filter;
  const counts = useMemo(() => {
    const members = new Map<string, Branch[]>();
    for (const work of works) for (const genre of genresOf(work)) append(members, genre, work);
    // The order is that of the whole catalogue, so that a filter moves nothing.
    return [...members]
      .sort(([a, many], [b, others]) => Number(a === '') - Number(b === '') || others.length - many.length)
      .map(([genre, all]) => ({
        genre,
        name: genre || msg.noGenre(),
        count: all.filter((work) => passes(work, { years })).length,
      }));
  }, [works, years]);
  const others = counts.slice(GENRES_IN_SIGHT);
  const choose = (genre: string | undefined): void =>
    onFilter({ years, genre: genre === filter.genre ? undefined : genre });
  return (
    <div class="genres">
      <h2>{say(msg.byGenre())}</h2>
      <div class="actions">
        {counts.slice(0, GENRES_IN_SIGHT).map(({ genre, name, count }) => (
          <Chip
            key={genre}
            label={say(name)}
            count={count}
            isOn={genre === filter.genre}
            onClick={() => choose(genre)}
          />
        ))}
        {others.length > 0 && (
          <select
            class="chip"
            aria-label={say(msg.byGenre())}
            value={others.findIndex(({ genre }) => genre === filter.genre)}
            onChange={({ currentTarget }) => choose(others[Number(currentTarget.value)]?.genre)}
          >
            <option value={-1}>{say(msg.otherGenres())}</option>
            {others.map(({ genre, name, count }, index) => (
              <option key={genre} value={index}>
                {say(name)} ({count})
              </option>
            ))}
          </select>
        )}
      </div>
    </div>
  );
}
