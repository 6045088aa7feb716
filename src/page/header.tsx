import type { VNode } from 'preact';
import { msg } from '../messages/index.js';
import type { MessageLocale } from '../messages/locales.js';
import type { View } from '../messages/page.js';
import { keysOf } from '../support/values.js';
import { errorsIn, needsDecision } from './doubts.js';
import { Button } from './parts/controls.js';
import { isAvailable } from './state/reading.js';
import { useSession } from './state/session.js';
import { useLocale, useSay } from './state/words.js';

const LANGUAGE_NAMES: Record<MessageLocale, string> = { fi: 'Suomeksi', sv: 'På svenska', en: 'In English' };

function Step({ view }: { view: View }): VNode {
  const { view: current, reading, show } = useSession();
  const say = useSay();
  const isOpen = isAvailable(view, reading.result);
  const doubts = view === 'review' && isOpen ? (reading.result?.doubts ?? []) : [];
  const count = doubts.filter(needsDecision).length;
  return (
    <li class={view === 'compare' ? 'apart' : ''}>
      <button
        type="button"
        aria-current={view === current ? 'step' : undefined}
        disabled={!isOpen}
        onClick={() => show(view)}
      >
        {say(msg.viewName({ view }))}
        {count > 0 && (
          <span class={`tag ${errorsIn(doubts).length > 0 ? 'error' : 'warning'}`}>
            <span aria-hidden="true">{count}</span>
            <span class="unseen">{say(msg.openDoubts({ count }))}</span>
          </span>
        )}
      </button>
    </li>
  );
}

export function Header({
  views,
  onLocale,
}: {
  views: View[];
  onLocale: (locale: MessageLocale) => void;
}): VNode {
  const { files, reading, undo } = useSession();
  const say = useSay();
  const locale = useLocale();
  const others = keysOf(LANGUAGE_NAMES).filter((each) => each !== locale);
  const count = reading.result?.items.length;
  const opened = [files.map(({ name }) => name).join(', '), count && say(msg.itemCount({ count }))].filter(
    Boolean,
  );
  return (
    <header>
      <div class="brand">
        <strong>Teosluettelo</strong>
        <span>{opened.join(' · ') || say(msg.pageTagline())}</span>
      </div>
      <nav aria-label={say(msg.pageSteps())}>
        <ol>
          {views.map((view) => (
            <Step key={view} view={view} />
          ))}
        </ol>
      </nav>
      <div class="tools">
        <Button label={msg.undoButton()} disabled={!undo} onClick={undo} />
        {others.map((other) => (
          <button key={other} type="button" class="button plain" lang={other} onClick={() => onLocale(other)}>
            {LANGUAGE_NAMES[other]}
          </button>
        ))}
      </div>
    </header>
  );
}
