import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';

import { type Address, queryOf, writeAddress } from '../state/address';
import { classes } from '../ui/format';
import { Notice } from '../ui/notice';
import type { InstalledEntity, InstallReport } from './hub-api';

const OUTCOMES = {
  complete: { tone: 'success', text: 'Installed.' },
  partial: { tone: 'warning', text: 'Installed, but for the steps that Drover does not support.' },
  failed: { tone: 'error', text: 'A step failed. When you try again, what is done is skipped.' },
} as const;

const TONES = { done: 'success', skipped: undefined, unsupported: 'warning', failed: 'error' };

/** The things that have a page of their own. */
const PLACES: Partial<Record<InstalledEntity['type'], (id: string) => Omit<Address, 'namespace'>>> =
  {
    workspace: (name) => ({ section: 'workspaces', name }),
    recipe: (name) => ({ section: 'recipes', name }),
    pipeline: (name) => ({ section: 'pipelines', name }),
    draft: (draft) => ({ section: 'pipelines', query: queryOf({ draft }) }),
  };

interface StepReportProps {
  readonly report: InstallReport;
  readonly namespace: string;
}

export function StepReport({ report, namespace }: StepReportProps): ReactNode {
  const { tone, text } = OUTCOMES[report.outcome];
  return (
    <>
      <Notice tone={tone}>{text}</Notice>
      <ol className="hub-steps">
        {report.steps.map((step, index) => (
          <li key={index}>
            <div className="stack tight">
              <div className="hub-step-head">
                <strong>
                  {step.label}
                  {step.package !== report.name && ` (${step.package})`}
                </strong>
                <span className={classes('tag', TONES[step.status])}>{step.status}</span>
              </div>
              {(step.instructions ?? [step.message]).map((line, position) => (
                <p key={position}>{line}</p>
              ))}
              {step.entities.map((entity) => (
                <EntityLink key={entity.type + entity.id} entity={entity} namespace={namespace} />
              ))}
            </div>
          </li>
        ))}
      </ol>
    </>
  );
}

interface EntityLinkProps {
  readonly entity: InstalledEntity;
  readonly namespace: string;
}

function EntityLink({ entity: { type, id }, namespace }: EntityLinkProps): ReactNode {
  const place = PLACES[type]?.(id);
  if (!place) return null;
  return (
    <a className="hub-link" href={writeAddress({ namespace, ...place })}>
      Open the {type} {id}
      <ArrowRight aria-hidden />
    </a>
  );
}
