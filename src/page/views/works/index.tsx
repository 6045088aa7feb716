import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { msg } from '../../../messages/index.js';
import { Button } from '../../parts/controls.js';
import { NextButton } from '../../parts/heading.js';
import { useReading, useSession } from '../../state/session.js';
import { useSay } from '../../state/words.js';
import { WorkDetail } from './detail.js';
import { Genres, passes, Timeline, type Filter } from './glance.js';
import { rowsOf, treeOf } from './tree-model.js';
import { WorkTree } from './tree.js';

export function WorksView(): VNode {
  const { work, show } = useSession();
  const { items } = useReading();
  const say = useSay();
  const [search, setSearch] = useState('');
  const [filter, setFilter] = useState<Filter>({});
  const [opened, setOpened] = useState<ReadonlyMap<string, boolean>>(new Map());
  const { roots, byId } = useMemo(() => treeOf(items), [items]);
  const rows = useMemo(
    () =>
      rowsOf(
        roots.filter((root) => passes(root, filter)),
        search,
        opened,
      ),
    [roots, filter, search, opened],
  );
  const chosen = useMemo(() => rows.findIndex(({ branch }) => branch.id === work), [rows, work]);
  const current = rows[Math.max(0, chosen)];

  function showAll(): void {
    setSearch('');
    setFilter({});
  }

  // Another view may name an item that is out of sight here.
  useLayoutEffect(() => {
    if (chosen >= 0 || work === undefined) return;
    const above = new Map(opened);
    for (let branch = byId.get(work)?.parent; branch; branch = branch.parent) above.set(branch.id, true);
    setOpened(above);
    showAll();
  }, [work]);

  const isFiltered = search !== '' || (filter.years ?? filter.genre) !== undefined;
  return (
    <>
      <h1 class="unseen" tabIndex={-1}>
        {say(msg.viewName({ view: 'works' }))}
      </h1>
      <div class="glance">
        <Timeline works={roots} filter={filter} onFilter={setFilter} />
        <Genres works={roots} filter={filter} onFilter={setFilter} />
        <NextButton view="review" />
      </div>
      <div class="panes">
        <div class="finder">
          <input
            type="search"
            value={search}
            aria-label={say(msg.searchWorks())}
            placeholder={say(msg.searchWorks())}
            onInput={({ currentTarget }) => {
              setSearch(currentTarget.value);
              setOpened(new Map());
            }}
          />
          <div class="count">
            <span class="hint" role="status">
              {say(msg.worksShown({ shown: rows[0]?.siblings ?? 0, all: roots.length }))}
            </span>
            {isFiltered && <Button look="plain" label={msg.clearFilters()} onClick={showAll} />}
          </div>
          {current && (
            <WorkTree
              rows={rows}
              chosen={Math.max(0, chosen)}
              onChoose={(id) => show('works', id)}
              onToggle={(id, isOpen) => setOpened(new Map(opened).set(id, isOpen))}
            />
          )}
        </div>
        {current ? (
          <WorkDetail entry={current.branch.entry} />
        ) : (
          <p class="pane hint">{say(msg.noWorks())}</p>
        )}
      </div>
    </>
  );
}
