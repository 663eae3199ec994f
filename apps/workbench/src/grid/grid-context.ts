import { createContext } from 'react';

import type { Profile } from '../api/samples';

export interface ColumnControls {
  readonly profile?: Profile;
  readonly selected?: string;
  readonly onSelect: (name: string) => void;
  readonly onMenu: (name: string, anchor: HTMLElement) => void;
}

/** Headers read this, so that a profile can arrive without the columns being built again. */
export const GridContext = createContext<ColumnControls | undefined>(undefined);
