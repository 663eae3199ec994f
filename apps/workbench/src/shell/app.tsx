import './shell.css';

import { lazy, type ReactNode, Suspense } from 'react';

import { token } from '../api/client';
import { getSession } from '../api/session';
import { ConnectionsPage } from '../connections/connections-page';
import { HubPage } from '../hub/hub-page';
import { PipelinesPage } from '../pipelines/pipelines-page';
import { RecipesPage } from '../recipes/recipes-page';
import { StartPage } from '../start/start-page';
import { useStore } from '../state/store';
import { useAddress } from '../state/use-address';
import { useAnswer } from '../state/use-answer';
import { Loaded, Loading } from '../ui/placeholders';
import { Toast } from '../ui/toast';
import { CrashBoundary } from './crash-boundary';
import { LoginPage } from './login-page';
import { TopBar } from './top-bar';

// The grid and the editor are most of the code, and the other pages need neither.
const WorkspacePage = lazy(async () => ({
  default: (await import('../workspace/workspace-page')).WorkspacePage,
}));

export function App(): ReactNode {
  const session = useAnswer([useStore(token)], (_, signal) => getSession(signal));
  return (
    <Loaded answer={session} what="this server">
      {({ needsLogin, user }) => (needsLogin ? <LoginPage /> : <Shell user={user} />)}
    </Loaded>
  );
}

function Shell({ user }: { readonly user?: string }): ReactNode {
  const address = useAddress();
  const { namespace, section, name } = address;
  return (
    <div className="shell">
      <TopBar address={address} user={user} />
      <main>
        <CrashBoundary key={`${namespace}/${section}`}>
          {section === 'workspaces' && name === undefined && <StartPage namespace={namespace} />}
          {section === 'workspaces' && name !== undefined && (
            <Suspense fallback={<Loading />}>
              <WorkspacePage key={name} workspace={{ namespace, id: name }} user={user} />
            </Suspense>
          )}
          {section === 'recipes' && <RecipesPage address={address} />}
          {section === 'pipelines' && <PipelinesPage address={address} user={user} />}
          {section === 'connections' && <ConnectionsPage address={address} />}
          {section === 'hub' && <HubPage address={address} />}
        </CrashBoundary>
      </main>
      <Toast />
    </div>
  );
}
