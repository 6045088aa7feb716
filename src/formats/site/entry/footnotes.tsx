/** Sources as footnotes: each is numbered when it is first cited, and listed once. */
import type { VNode } from 'preact';
import type { Evidence } from '../../../model/types.js';

export class Footnotes {
  private readonly numbers = new Map<string, number>();

  get references(): string[] {
    return [...this.numbers.keys()];
  }

  cite({ sources = [], publications = [] }: Evidence): number[] {
    const numbers = [...sources, ...publications].map(({ reference }) => {
      const number = this.numbers.get(reference) ?? this.numbers.size + 1;
      this.numbers.set(reference, number);
      return number;
    });
    return [...new Set(numbers)];
  }
}

export function Marks({ numbers }: { numbers: number[] }): VNode {
  return (
    <>
      {numbers.map((number) => (
        <sup key={number}>
          <a href={`#source-${number}`}>[{number}]</a>
        </sup>
      ))}
    </>
  );
}

/** It must stand after all that cites its sources. */
export function SourceList({ footnotes, heading }: { footnotes: Footnotes; heading: VNode }): VNode | null {
  const { references } = footnotes;
  return references.length === 0 ? null : (
    <section class="sources">
      {heading}
      <ol>
        {references.map((reference, index) => (
          <li key={reference} id={`source-${index + 1}`}>
            {reference}
          </li>
        ))}
      </ol>
    </section>
  );
}
