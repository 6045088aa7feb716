import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { msg, worded } from '../messages/index.js';
import type { View } from '../messages/page.js';
import { keysOf } from '../support/values.js';
import { Header } from './header.js';
import { takeDrop } from './parts/file-picker.js';
import { pastedFile } from './parts/paste.js';
import { Status } from './parts/status.js';
import { isAvailable } from './state/reading.js';
import { SessionContext, useNewSession } from './state/session.js';
import { browserLocale, LocaleContext } from './state/words.js';
import { ColumnsView } from './views/columns.js';
import { CompareView } from './views/compare/index.js';
import { DownloadView } from './views/download/index.js';
import { LinkView } from './views/link/index.js';
import { OpenView } from './views/open.js';
import { ReviewView } from './views/review/index.js';
import { RowsView } from './views/rows/index.js';
import { WorksView } from './views/works/index.js';

const VIEWS: Record<View, () => VNode> = {
  open: OpenView,
  columns: ColumnsView,
  rows: RowsView,
  works: WorksView,
  review: ReviewView,
  download: DownloadView,
  link: LinkView,
  compare: CompareView,
};

function useWindowEvent<Type extends keyof WindowEventMap>(
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
): void {
  useLayoutEffect(() => {
    addEventListener(type, listener);
    return () => removeEventListener(type, listener);
  });
}

/** A text field has its own undo and its own paste. */
const isTyping = ({ target }: Event): boolean =>
  target instanceof Element && target.matches('textarea, [type=text], [type=search]');

function isUndoKey(event: KeyboardEvent): boolean {
  return event.key === 'z' && (event.ctrlKey || event.metaKey) && !event.shiftKey && !isTyping(event);
}

export function App(): VNode {
  const [locale, setLocale] = useState(browserLocale);
  const session = useNewSession(locale);
  const { view, reading, loading, isSaved, undo, open, reread } = session;
  const main = useRef<HTMLElement>(null);

  useWindowEvent('beforeunload', (event) => {
    if (!isSaved) event.preventDefault();
  });
  useWindowEvent('keydown', (event) => {
    if (!isUndoKey(event)) return;
    event.preventDefault();
    undo?.();
  });
  useWindowEvent('paste', (event) => {
    const text = event.clipboardData?.getData('text/plain');
    if (text && view === 'open' && !isTyping(event)) open(pastedFile(text));
  });
  useWindowEvent('dragover', (event) => takeDrop(event, undefined));
  useWindowEvent('drop', (event) =>
    takeDrop(event, view === 'compare' || view === 'link' ? undefined : open),
  );
  useLayoutEffect(() => {
    document.documentElement.lang = locale;
    document.title = `${worded(msg.viewName({ view }), locale)} – Teosluettelo`;
  }, [locale, view]);
  useLayoutEffect(() => main.current?.querySelector<HTMLElement>(`.view.${view} h1`)?.focus(), [view]);

  return (
    <LocaleContext.Provider value={locale}>
      <SessionContext.Provider value={session}>
        <Header views={keysOf(VIEWS)} onLocale={setLocale} />
        <main ref={main}>
          <div class="floating">
            <Status job={reading} onRetry={reread} />
            <Status job={loading} />
          </div>
          {/* A view that is out of sight keeps what was typed in it, for as long as the same files are open. */}
          {keysOf(VIEWS).map((name) => {
            const Shown = VIEWS[name];
            return (
              isAvailable(name, reading.result) && (
                <div key={name} class={`view ${name}`} hidden={name !== view}>
                  <Shown />
                </div>
              )
            );
          })}
        </main>
      </SessionContext.Provider>
    </LocaleContext.Provider>
  );
}
