import { useEffect, useState } from 'react';

import { Latest } from './latest';

export interface Action {
  /** The signal tells the work that it was cancelled or replaced, or that its page was left. */
  readonly run: (work: (signal: AbortSignal) => Promise<void>) => void;
  readonly cancel: () => void;
  readonly isBusy: boolean;
  readonly error?: unknown;
}

/** Something that the user asked for, which takes time and may fail. */
export function useAction(): Action {
  const [latest] = useState(() => new Latest());
  const [state, setState] = useState<Pick<Action, 'isBusy' | 'error'>>({ isBusy: false });
  useEffect(() => () => latest.cancel(), [latest]);

  return {
    ...state,
    run(work) {
      setState({ isBusy: true });
      void latest.run(work).then((outcome) => {
        if (outcome) setState({ isBusy: false, error: outcome.ok ? undefined : outcome.error });
      });
    },
    cancel() {
      latest.cancel();
      setState({ isBusy: false });
    },
  };
}
