import { TriangleAlert } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { messageOf } from '../../core/errors.ts';
import './forms.css';

export function Problem({ children, action }: { children: ReactNode; action?: ReactNode }): ReactNode {
  return (
    <div className="problem-note problem">
      <TriangleAlert size={16} />
      <p role="alert">{children}</p>
      {action}
    </div>
  );
}

/** Why the latest attempt failed, and the function that makes an attempt. */
export function useAttempt(): [string | null, (work: Promise<unknown>) => void] {
  const [failure, setFailure] = useState<string | null>(null);
  function attempt(work: Promise<unknown>): void {
    setFailure(null);
    work.catch((error: unknown) => setFailure(messageOf(error)));
  }
  return [failure, attempt];
}
