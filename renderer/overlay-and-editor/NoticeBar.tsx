import { CircleCheck, TriangleAlert } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { t } from '../../core/language/translate.ts';
import { Recognition } from './recognition/Recognition.tsx';
import { notify, useEditing } from './store.ts';

const LIFETIME_MS = { done: 2000, problem: 15_000 };

export function Notice(): ReactNode {
  const notice = useEditing((state) => state.notice);
  useEffect(() => {
    if (!notice) return undefined;
    const timer = setTimeout(() => notify(null), LIFETIME_MS[notice.tone]);
    return () => clearTimeout(timer);
  }, [notice]);
  if (!notice) return null;
  return (
    <div className={`notice panel ${notice.tone}`} role={notice.tone === 'problem' ? 'alert' : 'status'}>
      {notice.tone === 'problem' ? <TriangleAlert size={18} /> : <CircleCheck size={18} />}
      <span>{t(notice.text)}</span>
    </div>
  );
}

export function NoticeBar(): ReactNode {
  const hasNotice = useEditing((state) => state.notice !== null);
  return (
    <>
      <Notice />
      <Recognition quiet={hasNotice} />
    </>
  );
}
