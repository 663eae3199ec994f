import './hub.css';

import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

import { type Address, queryOf } from '../state/address';
import { goTo } from '../state/use-address';
import { useAnswer } from '../state/use-answer';
import { usePageTitle } from '../state/use-page-title';
import { Loaded } from '../ui/placeholders';
import { Tabs } from '../ui/tabs';
import { type Hub, listHubs } from './hub-api';
import { PackageList } from './package-list';

export function HubPage({ address }: { readonly address: Address }): ReactNode {
  usePageTitle('Hub');
  // The names wait for the slowest hub, and the packages of the others must not.
  const hubs = useAnswer({ contact: false }, listHubs);
  const named = useAnswer({ contact: true }, listHubs).current;

  return (
    <div className="hub">
      <div className="hub-column stack">
        <div className="stack tight">
          <h1>Hub</h1>
          <p className="lead">Ready-made recipes, sample data and pipelines.</p>
        </div>
        <Loaded answer={hubs} what="the hubs">
          {(all) => <HubTabs hubs={named ?? all} address={address} />}
        </Loaded>
      </div>
    </div>
  );
}

interface HubTabsProps {
  readonly hubs: readonly Hub[];
  readonly address: Address;
}

function HubTabs({ hubs, address }: HubTabsProps): ReactNode {
  const hub = hubs.find(({ url }) => url === address.query?.get('hub')) ?? hubs[0];
  const hasTabs = hubs.length > 1;
  return (
    <>
      {hasTabs && (
        <Tabs
          label="Hubs"
          tabs={hubs.map((each) => [each.url, <TabTitle key={each.url} hub={each} />])}
          selected={hub.url}
          onSelect={(url) => goTo({ ...address, query: queryOf({ hub: url }) }, { replace: true })}
        />
      )}
      <section className="stack" role={hasTabs ? 'tabpanel' : undefined} aria-label={hub.name}>
        <PackageList key={hub.url} hub={hub} namespace={address.namespace} />
      </section>
    </>
  );
}

function TabTitle({ hub }: { readonly hub: Hub }): ReactNode {
  return (
    <>
      <span className="clipped" title={hub.url}>
        {hub.name}
      </span>
      {hub.error !== undefined && <TriangleAlert role="img" aria-label="has a problem" />}
    </>
  );
}
