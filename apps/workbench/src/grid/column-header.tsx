import { ChevronDown } from 'lucide-react';
import { type ReactNode, use } from 'react';

import { Histogram, QualityBar } from '../columns/column-charts';
import { typeLabel } from '../columns/type-names';
import { classes } from '../ui/format';
import { GridContext } from './grid-context';
import type { TableColumn } from './table';

/** Its buttons are no tab stops: the grid's own keys reach them. */
export function ColumnHeader({ shown }: { readonly shown: TableColumn }): ReactNode {
  const controls = use(GridContext);
  if (!controls) return null;
  const { name, type, mark } = shown;
  const { profile, selected, onSelect, onMenu } = controls;
  const isProfiled = mark === undefined || mark === 'dropped';
  const column = isProfiled ? profile?.columns.find((each) => each.name === name) : undefined;

  return (
    <div className={classes('column-header', mark, name === selected && 'selected')}>
      <button
        type="button"
        className="column-title"
        tabIndex={-1}
        title={name}
        aria-label={`Menu of ${name}`}
        aria-haspopup="menu"
        onClick={({ currentTarget }) => onMenu(name, currentTarget)}
      >
        <strong className="clipped">{name}</strong>
        <ChevronDown aria-hidden />
      </button>
      <button
        type="button"
        className="column-summary"
        tabIndex={-1}
        aria-label={`Profile of ${name}: ${typeLabel(type, column)}${isProfiled ? '' : ` ${mark}`}`}
        onClick={() => onSelect(name)}
      >
        <span className="column-type clipped">{typeLabel(type, column)}</span>{' '}
        {!isProfiled && <span className={`tag ${mark}`}>{mark}</span>}
        {column && profile && (
          <>
            <Histogram column={column} />
            <QualityBar column={column} rowCount={profile.rowCount} />
          </>
        )}
      </button>
    </div>
  );
}
