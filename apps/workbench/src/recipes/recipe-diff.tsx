import type { ReactNode } from 'react';

import { diffVersions, type RecipeKey, type RecipeVersion } from '../api/recipes';
import { DirectiveText } from '../language/directive-text';
import { useAnswer } from '../state/use-answer';
import { Loaded } from '../ui/placeholders';

const SIGNS = { kept: '', added: '+', removed: '−' };

interface RecipeDiffProps {
  readonly recipe: RecipeKey;
  readonly versions: readonly RecipeVersion[];
  readonly from: number;
  readonly to: number;
  readonly onCompare: (from: number) => void;
}

export function RecipeDiff({ recipe, versions, from, to, onCompare }: RecipeDiffProps): ReactNode {
  const diff = useAnswer({ ...recipe, from, to }, diffVersions);
  return (
    <section className="card" aria-label={`Steps of version ${to}`}>
      <div className="card-head">
        <h3>Version {to}</h3>
        {versions.length > 1 && (
          <select
            aria-label="Compare with"
            value={from}
            onChange={({ target }) => onCompare(Number(target.value))}
          >
            {versions.map(({ version }) => (
              <option key={version} value={version}>
                {version === to ? 'Not compared' : `Compared with version ${version}`}
              </option>
            ))}
          </select>
        )}
      </div>
      <Loaded answer={diff} what="this recipe">
        {({ entries, description }) => (
          <>
            {description && (
              <p className="hint padded">
                The description was “{description.from}”, and is now “{description.to}”.
              </p>
            )}
            {entries.length === 0 && <p className="hint padded">It has no steps.</p>}
            <ol className="diff">
              {entries.map(({ change, directive, toLine }, index) => (
                <li key={index} className={change}>
                  <span className="hint">{toLine}</span>
                  <span aria-hidden>{SIGNS[change]}</span>
                  <DirectiveText text={directive} />
                  {change !== 'kept' && <span className="unseen">{change}</span>}
                </li>
              ))}
            </ol>
          </>
        )}
      </Loaded>
    </section>
  );
}
