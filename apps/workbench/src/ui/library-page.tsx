import type { ReactNode } from 'react';

import { type Address, writeAddress } from '../state/address';
import type { Answer } from '../state/use-answer';
import { usePageTitle } from '../state/use-page-title';
import { moveFocus } from './move-focus';
import { Loaded } from './placeholders';

export interface LibraryItem {
  readonly name: string;
  readonly note: string;
}

interface LibraryPageProps<Item> {
  readonly title: string;
  readonly address: Address;
  readonly items: Answer<readonly Item[]>;
  readonly describe: (item: Item) => LibraryItem;
  readonly action?: ReactNode;
  readonly empty: ReactNode;
  /** Shows the item that the address names, or else the first. */
  readonly children: (name: string) => ReactNode;
}

/** A list of named things on the left, and one of them on the right. */
export function LibraryPage<Item>(props: LibraryPageProps<Item>): ReactNode {
  const { title, address, items, describe, action, empty, children } = props;
  const listed = items.value?.map(describe) ?? [];
  const selected = address.name ?? listed.at(0)?.name;
  usePageTitle(selected ?? title);

  return (
    <div className="library">
      <nav className="panel" aria-label={title}>
        <div className="panel-head">
          <h1>{title}</h1>
          {action}
        </div>
        <ul className="library-list" onKeyDown={(event) => moveFocus(event, 'a')}>
          {listed.map(({ name, note }) => (
            <li key={name}>
              <a
                href={writeAddress({ ...address, name, query: undefined })}
                aria-current={name === selected ? 'page' : undefined}
              >
                <strong className="clipped">{name}</strong>
                <span className="hint clipped">{note}</span>
              </a>
            </li>
          ))}
        </ul>
      </nav>
      <div className="library-detail">
        {selected === undefined ? (
          <Loaded answer={items} what={`the ${title.toLowerCase()} here`}>
            {() => empty}
          </Loaded>
        ) : (
          children(selected)
        )}
      </div>
    </div>
  );
}
