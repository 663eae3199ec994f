import { PackageSearch } from 'lucide-react';
import { type ReactNode, useState } from 'react';

import { useAnswer } from '../state/use-answer';
import { ChoiceField, TextField } from '../ui/fields';
import { ErrorNotice } from '../ui/notice';
import { Empty, Loading } from '../ui/placeholders';
import { type Hub, type HubPackage, listPackages } from './hub-api';
import { InstallDialog } from './install-dialog';
import { PackageCard } from './package-card';

const TYPING_MILLIS = 200;

interface PackageListProps {
  readonly hub: Hub;
  readonly namespace: string;
}

export function PackageList({ hub, namespace }: PackageListProps): ReactNode {
  const marketHost = hub.url;
  const [search, setSearch] = useState('');
  const [category, setCategory] = useState('');
  const [opened, setOpened] = useState<HubPackage>();
  const all = useAnswer({ marketHost }, listPackages);
  const isSearching = search.trim() !== '';
  const found = useAnswer(isSearching ? { marketHost, search } : undefined, listPackages, {
    delayMillis: TYPING_MILLIS,
    forgets: true,
  });

  if (all.error !== undefined)
    return <ErrorNotice error={all.error} attempt="see this hub" onRetry={all.reload} />;
  if (!all.value) return <Loading />;

  const categories = [...new Set(all.value.flatMap((each) => each.categories))].sort();
  const shown = (found.value ?? all.value).filter(
    (each) => category === '' || each.categories.includes(category),
  );
  return (
    <>
      <div className="hub-filters">
        <TextField label="Search" type="search" value={search} onChange={setSearch} />
        <ChoiceField
          label="Category"
          choices={[['', 'All'], ...categories.map((name) => [name, name] as const)]}
          value={category}
          onChange={setCategory}
        />
      </div>
      <ErrorNotice error={found.error} attempt="search this hub" onRetry={found.reload} />
      {shown.length === 0 ? (
        <Empty icon={PackageSearch} title="No packages">
          {all.value.length === 0
            ? 'This hub has none that suit this version of Drover.'
            : 'Try other words, or another category.'}
        </Empty>
      ) : (
        <ul className="hub-packages">
          {shown.map((each) => (
            <li key={each.name}>
              <PackageCard marketHost={marketHost} entry={each} onOpen={() => setOpened(each)} />
            </li>
          ))}
        </ul>
      )}
      {opened && (
        <InstallDialog
          hub={hub}
          namespace={namespace}
          entry={opened}
          onClose={() => setOpened(undefined)}
        />
      )}
    </>
  );
}
