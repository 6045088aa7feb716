/** The user's choices, with their history. */
import { useMemo, useState } from 'preact/hooks';
import type { Choices } from '../../model/choices.js';
import { append, defined, same } from '../../support/values.js';

/** A place in the choices, such as `['terms', 'seko', 'pinao']`, and its new value; none takes the choice back. */
export type Decision = [path: string[], value: unknown];

export interface Decisions {
  choices: Choices;
  isSaved: boolean;
  /** Absent when there is nothing to undo. */
  undo: (() => void) | undefined;
  /** One step of the history. */
  decide: (decisions: Decision[]) => void;
  /** Takes choices that are in a file, as one step. */
  load: (choices: Choices) => void;

  forget: () => void;
}

/** Only the objects on the decisions' paths are copied, each once. A part that is left empty goes. */
function withDecisions(section: object, decisions: Decision[]): object {
  const entries = new Map<string, unknown>(Object.entries(section));
  const below = new Map<string, Decision[]>();
  for (const [[key = '', ...rest], value] of decisions) {
    if (rest.length > 0) append(below, key, [rest, value]);
    else entries.set(key, value);
  }
  for (const [key, inner] of below) {
    const changed = withDecisions(entries.get(key) ?? {}, inner);
    entries.set(key, Object.keys(changed).length > 0 ? changed : undefined);
  }
  return Object.fromEntries([...entries].filter(([, value]) => value !== undefined));
}

const NONE: Choices = {};

export function useDecisions(): Decisions {
  const [history, setHistory] = useState<Choices[]>([]);
  const [saved, setSaved] = useState(NONE);
  const choices = history.at(-1) ?? NONE;
  const step = (change: (last: Choices) => Choices): void =>
    setHistory((steps) => {
      const last = steps.at(-1) ?? NONE;
      const next = change(last);
      return same(next, last) ? steps : [...steps, next];
    });

  return {
    choices,
    isSaved: useMemo(() => same(choices, saved) || same(choices, NONE), [choices, saved]),
    undo: history.length > 0 ? () => setHistory((steps) => steps.slice(0, -1)) : undefined,
    decide: (decisions) => step((last) => withDecisions(last, decisions)),
    load(given) {
      const loaded = defined({ ...given, version: undefined });
      step(() => loaded);
      setSaved(loaded);
    },

    forget() {
      setHistory([]);
      setSaved(NONE);
    },
  };
}
