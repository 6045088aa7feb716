/** What all the views share: the open files, the choices, and how the files read with them. */
import { createContext } from 'preact';
import { useContext, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { msg, worded } from '../../messages/index.js';
import type { MessageLocale } from '../../messages/locales.js';
import type { View } from '../../messages/page.js';
import type { Choices } from '../../model/choices.js';
import { same } from '../../support/values.js';
import { sortFiles } from '../files.js';
import type { Order } from '../order.js';
import type { Reading } from '../worker/jobs.js';
import { useDecisions, type Decisions } from './decisions.js';
import { useJob, type Job } from './job.js';
import { firstViewOf, isAvailable } from './reading.js';
import { useSystem, type SystemOptions } from './system.js';

export interface Session extends Decisions {
  files: File[];
  /** For any job on the open files. */
  settings: Order['settings'];
  reading: Job<'review'>;
  /** Reading a file of choices. */
  loading: Job<'choices'>;
  reread: () => void;
  /** The choices, with what the list's next edition needs in order to keep the ids. */
  choicesWithIds: () => Choices;
  /** The works with the ids that a comparison has carried over to the list. */
  setComparedWorks: (works: Choices['works']) => void;
  open: (files: File[]) => void;
  setFinto: (on: boolean) => void;
  system: SystemOptions;
  setSystem: (system: SystemOptions) => void;
  view: View;
  /** The id of the chosen work. */
  work: string | undefined;
  show: (view: View, work?: string) => void;
}

const NOTHING_READ: Reading = {
  meta: {},
  items: [],
  doubts: [],
  layouts: [],
  entries: [],
  works: {},
  columns: [],
};

export const SessionContext = createContext<Session | undefined>(undefined);

export function useSession(): Session {
  const session = useContext(SessionContext);
  if (!session) throw new Error('A view is outside the session');
  return session;
}

export const useReading = (): Reading => useSession().reading.result ?? NOTHING_READ;

const namesOf = (files: File[]): string[] => files.map(({ name }) => name);

export function useNewSession(locale: MessageLocale): Session {
  const decisions = useDecisions();
  const [reading, loading] = [useJob('review'), useJob('choices')];
  const [files, setFiles] = useState<File[]>([]);
  const [finto, setFinto] = useState(false);
  const [system, setSystem] = useSystem();
  const [place, setPlace] = useState<{ view: View; work?: string }>({ view: 'open' });
  const [comparedWorks, setComparedWorks] = useState<Choices['works']>(undefined);
  const { choices } = decisions;
  const works = comparedWorks ?? reading.result?.works ?? {};
  const hasWorks = Object.keys(works).length > 0;
  const settings = useMemo(() => ({ choices, finto, locale }), [choices, finto, locale]);

  function reread(): void {
    if (files.length === 0) return;
    const isFirst = reading.result === undefined;
    reading.start({ files, settings }, (result) => {
      if (isFirst) setPlace((last) => (last.view === 'open' ? { view: firstViewOf(result) } : last));
    });
  }
  useLayoutEffect(reread, [files, settings]);

  async function open(given: File[]): Promise<void> {
    const { inputs, choicesFile } = await sortFiles(given);
    // The same list may come again after an edit in Excel, and its choices and ids still hold.
    const isAnother = inputs.length > 0 && files.length > 0 && !same(namesOf(inputs), namesOf(files));
    const losesChoices = (isAnother || choicesFile !== undefined) && !decisions.isSaved;
    if (losesChoices && !confirm(worded(msg.discardChoices(), locale))) return;
    const take = (loaded?: Choices): void => {
      if (isAnother) decisions.forget();
      if (loaded) decisions.load(loaded);
      if (inputs.length === 0) return;
      if (!isAnother && !loaded && hasWorks) decisions.decide([[['works'], works]]);
      setComparedWorks(undefined);
      reading.clear();
      setFiles(inputs);
      setPlace({ view: 'open' });
    };
    loading.clear();
    if (choicesFile) loading.start(choicesFile, take);
    else take();
  }

  return {
    ...decisions,
    files,
    settings,
    reading,
    loading,
    reread,
    choicesWithIds: () => (hasWorks ? { ...choices, works } : choices),
    setComparedWorks,
    setFinto,
    system,
    setSystem,
    open: (given) => void open(given),
    view: isAvailable(place.view, reading.result) ? place.view : 'open',
    work: place.work,
    show: (view, work) => setPlace((last) => ({ view, work: work ?? last.work })),
  };
}
