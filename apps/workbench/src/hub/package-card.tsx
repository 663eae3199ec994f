import { Package } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';

import { useAnswer } from '../state/use-answer';
import { getIcon, type HubPackage, type PackageKey } from './hub-api';

interface PackageCardProps {
  readonly marketHost: string;
  readonly entry: HubPackage;
  readonly onOpen: () => void;
}

export function PackageCard({ marketHost, entry, onOpen }: PackageCardProps): ReactNode {
  const { name, version, label, description, categories, beta, paid } = entry;
  return (
    <button type="button" className="card hub-package" onClick={onOpen}>
      <PackageIcon marketHost={marketHost} name={name} version={version} />
      <strong className="clipped">{label}</strong>
      <span className="hint clipped">{bylineOf(entry)}</span>
      <span className="hub-description">{description}</span>
      <span className="hub-tags">
        {beta && <span className="tag warning">beta</span>}
        {paid && <span className="tag warning">paid</span>}
        {categories.map((category) => (
          <span key={category} className="tag">
            {category}
          </span>
        ))}
      </span>
    </button>
  );
}

export function bylineOf({ version, author, org }: HubPackage): string {
  return [version, ...new Set([author, org])].filter(Boolean).join(' · ');
}

/** A hub may have hundreds of packages, so an icon is fetched only once it is in view. */
function PackageIcon(key: PackageKey): ReactNode {
  const frame = useRef<HTMLSpanElement>(null);
  const [wasSeen, setWasSeen] = useState(false);
  const icon = useAnswer(wasSeen ? key : undefined, getIcon).current;

  useEffect(() => {
    const observer = new IntersectionObserver((changes) => {
      if (changes.some(({ isIntersecting }) => isIntersecting)) setWasSeen(true);
    });
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);

  return (
    <span ref={frame} className="hub-icon">
      {icon ? <img src={icon} alt="" /> : <Package aria-hidden />}
    </span>
  );
}
