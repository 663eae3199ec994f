import { Keyboard, LogOut } from 'lucide-react';
import { type ReactNode, useState } from 'react';

import { logOut } from '../api/session';
import { type Address, type Section, SECTIONS, writeAddress } from '../state/address';
import { useShortcuts } from '../state/use-shortcuts';
import { IconButton } from '../ui/button';
import { KeysDialog } from './keys-dialog';
import logo from './logo.svg';
import { NamespacePicker } from './namespace-picker';
import { ThemeButton } from './theme-button';

const TITLES: Record<Section, string> = {
  workspaces: 'Data',
  recipes: 'Recipes',
  pipelines: 'Pipelines',
  connections: 'Connections',
  hub: 'Hub',
};

interface TopBarProps {
  readonly address: Address;
  readonly user?: string;
}

export function TopBar({ address, user }: TopBarProps): ReactNode {
  const { namespace } = address;
  const [showsKeys, setShowsKeys] = useState(false);
  useShortcuts([{ keys: '?', run: () => setShowsKeys(true) }]);

  return (
    <header className="top-bar">
      <a className="brand" href={writeAddress({ namespace, section: 'workspaces' })}>
        <img src={logo} alt="" width={22} height={22} />
        Drover
      </a>
      <nav aria-label="Sections">
        {SECTIONS.map((section) => (
          <a
            key={section}
            href={writeAddress({ namespace, section })}
            aria-current={section === address.section ? 'page' : undefined}
          >
            {TITLES[section]}
          </a>
        ))}
      </nav>
      <NamespacePicker address={address} />
      <IconButton icon={Keyboard} label="Keys" keys="?" onClick={() => setShowsKeys(true)} />
      <ThemeButton />
      {user !== undefined && (
        <>
          <span className="user clipped">{user}</span>
          <IconButton icon={LogOut} label="Log out" onClick={logOut} />
        </>
      )}
      {showsKeys && <KeysDialog onClose={() => setShowsKeys(false)} />}
    </header>
  );
}
