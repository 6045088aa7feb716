/** Confirming and correcting built titles. */
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { msg } from '../../../messages/index.js';
import type { Doubt } from '../../../pipeline/review.js';
import type { Place } from '../../../support/places.js';
import { cellAt } from '../../doubts.js';
import { Button, InlineForm } from '../../parts/controls.js';
import { usePaged } from '../../parts/paged.js';
import { useReading, useSession } from '../../state/session.js';
import { useSay } from '../../state/words.js';

const TITLES_IN_SIGHT = 25;

export function BuiltTitles({ doubt, titles }: { doubt: Doubt; titles: Map<string, string> }): VNode {
  const { decide } = useSession();
  const [reading, say] = [useReading(), useSay()];
  const [corrected, setCorrected] = useState<ReadonlyMap<string, string>>(new Map());
  const [shown, more] = usePaged(doubt.places, TITLES_IN_SIGHT);
  const titleOf = (id: string): string => corrected.get(id) ?? titles.get(id) ?? '';
  const confirm = (places: Place[]): void =>
    decide(
      places.map(({ item = '' }) => {
        const built = titles.get(item);
        return [['titles', item], { title: titleOf(item).trim() || built, built }];
      }),
    );

  return (
    <div class="card doubt titles">
      <div class="view-heading">
        <h3 tabIndex={-1}>{say(msg.titlesLead())}</h3>
        <Button
          look="primary"
          label={msg.confirmAllButton({ count: doubt.count })}
          onClick={() => confirm(doubt.places)}
        />
      </div>
      <table>
        <thead>
          <tr>
            <th scope="col">{say(msg.typedTitle())}</th>
            <th scope="col">{say(msg.builtTitle())}</th>
          </tr>
        </thead>
        <tbody>
          {shown.map((place) => {
            const { item = '' } = place;
            const { row = 0, title } = cellAt(place, reading) ?? {};
            const where = say(msg.rowNumber({ row }));
            return (
              <tr key={item}>
                <th scope="row">
                  <span class="hint">{where}</span> {title}
                </th>
                <td>
                  <InlineForm onSubmit={() => confirm([place])}>
                    <input
                      type="text"
                      value={titleOf(item)}
                      spellcheck={false}
                      aria-label={`${say(msg.builtTitle())}: ${where}`}
                      onInput={({ currentTarget }) =>
                        setCorrected(new Map(corrected).set(item, currentTarget.value))
                      }
                    />
                    <button class="button">{say(msg.confirmButton())}</button>
                  </InlineForm>
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {more}
    </div>
  );
}
