/** Form controls, each with its label and its hint. */
import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useState } from 'preact/hooks';
import type { Message } from '../../messages/message.js';
import { capitalize } from '../../support/words.js';
import { useSay } from '../state/words.js';

interface Labelled {
  label: Message | string;
  hint?: Message;
}

function Field({ id, label, hint, children }: Labelled & { id: string; children: ComponentChildren }): VNode {
  const say = useSay();
  return (
    <div class="field">
      <label for={id}>{capitalize(say(label))}</label>
      {children}
      {hint && (
        <p class="hint" id={`${id}-hint`}>
          {say(hint)}
        </p>
      )}
    </div>
  );
}

interface TextProps extends Labelled {
  value: string;
  isInvalid?: boolean;
  /** Called for every key, unless `when` says to wait until the field is left. */
  onChange: (value: string) => void;
  when?: 'left';
}

export function TextField({ value, isInvalid, onChange, when, ...labelled }: TextProps): VNode {
  const id = useId();
  const [typed, setTyped] = useState(value);
  useLayoutEffect(() => setTyped(value), [value]);
  return (
    <Field id={id} {...labelled}>
      <input
        id={id}
        type="text"
        value={when ? typed : value}
        spellcheck={false}
        aria-invalid={isInvalid}
        aria-describedby={labelled.hint && `${id}-hint`}
        onInput={({ currentTarget }) => (when ? setTyped : onChange)(currentTarget.value)}
        onChange={({ currentTarget }) => onChange(currentTarget.value)}
      />
    </Field>
  );
}

export function DateField({
  value,
  onChange,
  ...labelled
}: Labelled & Pick<TextProps, 'value' | 'onChange'>): VNode {
  const id = useId();
  return (
    <Field id={id} {...labelled}>
      <input
        id={id}
        type="date"
        max="9999-12-31"
        value={value}
        onChange={({ currentTarget }) => onChange(currentTarget.value)}
      />
    </Field>
  );
}

interface SelectProps<Value> extends Labelled {
  value: Value;
  options: readonly (readonly [value: Value, name: Message | string])[];
  onChange: (value: Value) => void;
}

export function SelectField<Value extends string>({
  value,
  options,
  onChange,
  ...labelled
}: SelectProps<Value>): VNode {
  const [id, say] = [useId(), useSay()];
  return (
    <Field id={id} {...labelled}>
      <select id={id} value={value} onChange={({ currentTarget }) => onChange(currentTarget.value as Value)}>
        {options.map(([each, name]) => (
          <option key={each} value={each}>
            {say(name)}
          </option>
        ))}
      </select>
    </Field>
  );
}

export function Checkbox({
  label,
  hint,
  checked,
  onChange,
}: Labelled & { checked: boolean; onChange: (checked: boolean) => void }): VNode {
  const [id, say] = [useId(), useSay()];
  return (
    <div class="checkbox">
      <input
        id={id}
        type="checkbox"
        checked={checked}
        aria-describedby={hint && `${id}-hint`}
        onChange={({ currentTarget }) => onChange(currentTarget.checked)}
      />
      <label for={id}>{say(label)}</label>
      {hint && (
        <p class="hint" id={`${id}-hint`}>
          {say(hint)}
        </p>
      )}
    </div>
  );
}

interface ButtonProps {
  label: Message | string;
  look?: 'primary' | 'plain';
  disabled?: boolean;
  onClick: (() => void) | undefined;
}

export function Button({ label, look, disabled, onClick }: ButtonProps): VNode {
  const say = useSay();
  return (
    <button type="button" class={`button ${look ?? ''}`} disabled={disabled} onClick={onClick}>
      {say(label)}
    </button>
  );
}

/** A small button that is on or off. */
export function Chip({
  label,
  count,
  isOn,
  onClick,
}: {
  label: string;
  count?: number;
  isOn: boolean;
  onClick: () => void;
}): VNode {
  return (
    <button type="button" class="chip" aria-pressed={isOn} onClick={onClick}>
      {label} <b>{count}</b>
    </button>
  );
}

/** One line of fields and buttons, in which Enter presses the first button. */
export function InlineForm({
  onSubmit,
  children,
}: {
  onSubmit: () => void;
  children: ComponentChildren;
}): VNode {
  return (
    <form
      class="actions inline"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      {children}
    </form>
  );
}
