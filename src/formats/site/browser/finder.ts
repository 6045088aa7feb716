/** The front page's search, filters and timeline. The URL holds their state. */
import { periodName } from '../periods.js';
import { isInYears, testFor, type Listed, type Query } from '../search.js';

const ROWS_AT_ONCE = 200;

function element<T extends HTMLElement>(selector: string, kind: new () => T): T {
  const found = document.querySelector(selector);
  if (found instanceof kind) return found;
  throw new Error(`the page lacks ${selector}`);
}

function rowOf({ href, title, about }: Listed): HTMLElement {
  const row = document.createElement('li');
  const link = Object.assign(document.createElement('a'), { href, textContent: title });
  row.append(link, ' ', Object.assign(document.createElement('span'), { textContent: about }));
  return row;
}

export class Finder {
  private readonly form = element('#search', HTMLFormElement);
  private readonly fields = [...this.form.querySelectorAll<HTMLInputElement | HTMLSelectElement>('[name]')];
  private readonly bars = [...document.querySelectorAll<HTMLAnchorElement>('.bars a')];
  private readonly list = element('#found ul', HTMLElement);
  private readonly more = element('#found button', HTMLButtonElement);
  private found: Listed[] = [];

  constructor(private readonly works: Listed[]) {}

  start(): void {
    const { form } = this;
    form.hidden = false;
    form.addEventListener('submit', (event) => event.preventDefault());
    form.addEventListener('input', () => this.change({}));
    form.addEventListener('reset', () =>
      this.change(Object.fromEntries(this.fields.map(({ name }) => [name, '']))),
    );
    this.more.addEventListener('click', () => this.showMore());
    for (const bar of this.bars) {
      bar.addEventListener('click', (event) => {
        event.preventDefault();
        const { from, to } = bar.ariaCurrent ? { from: '', to: '' } : bar.dataset;
        this.change({ from, to });
      });
    }
    this.show(this.filledWith(Object.fromEntries(new URLSearchParams(location.search))));
  }

  /** Puts the values into their fields, and gives all that the form then asks. */
  private filledWith(values: Partial<Record<string, string>>): Record<string, string> {
    for (const field of this.fields) field.value = values[field.name] ?? field.value;
    return Object.fromEntries(
      this.fields.filter(({ value }) => value).map(({ name, value }) => [name, value]),
    );
  }

  private change(values: Query): void {
    const query = this.filledWith(values);
    const search = new URLSearchParams(query).toString();
    this.show(query);
    history.replaceState(null, '', location.pathname + (search && `?${search}`));
  }

  private show(query: Query): void {
    const isAsked = Object.keys(query).length > 0;
    const count = element('#count', HTMLElement);
    this.found = isAsked ? this.works.filter(testFor(query)) : [];
    count.textContent = isAsked ? `${count.dataset.label ?? ''}: ${this.found.length}` : '';
    element('#sections', HTMLElement).hidden = isAsked;
    element('#found', HTMLElement).hidden = !isAsked;
    this.list.replaceChildren();
    this.showMore();
    this.drawTimeline(query);
  }

  private showMore(): void {
    const start = this.list.childElementCount;
    this.list.append(...this.found.slice(start, start + ROWS_AT_ONCE).map(rowOf));
    this.more.hidden = this.list.childElementCount === this.found.length;
  }

  /** The bars follow all but the years, so that another period can still be chosen. */
  private drawTimeline({ from, to, ...others }: Query): void {
    const works = this.works.filter(testFor(others));
    const bars = this.bars.map((bar) => {
      const period: [number, number] = [Number(bar.dataset.from), Number(bar.dataset.to)];
      return { bar, period, count: works.filter((work) => isInYears(work, ...period)).length };
    });
    const highest = Math.max(1, ...bars.map(({ count }) => count));
    for (const { bar, period, count } of bars) {
      bar.title = `${periodName(period)}: ${count}`;
      bar.ariaCurrent = from === bar.dataset.from && to === bar.dataset.to ? 'true' : null;
      bar.querySelector('span')?.style.setProperty('height', `${Math.ceil((100 * count) / highest)}%`);
    }
  }
}
