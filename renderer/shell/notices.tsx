import X from 'lucide-solid/icons/x';
import { createSignal, For, type JSX } from 'solid-js';
import { keepFocus } from '../widgets/roving-focus';

const SHOWN_MS = 5000;
const MOST_SHOWN = 3;

interface Notice {
  message: string;
  tone: 'info' | 'error';
}

export interface Notices {
  notify(this: void, message: string, tone?: Notice['tone']): void;
  View(): JSX.Element;
}

export function createNotices(): Notices {
  const [notices, setNotices] = createSignal<Notice[]>([]);
  const dismiss = (notice: Notice): void => void setNotices((shown) => shown.filter((other) => other !== notice));
  return {
    notify(message, tone = 'info') {
      const notice = { message, tone };
      setNotices((shown) => [...shown.filter((other) => other.message !== message), notice].slice(-MOST_SHOWN));
      if (tone === 'info') setTimeout(() => dismiss(notice), SHOWN_MS);
    },
    View: () => (
      <div class="notices" aria-live="polite" data-region>
        <For each={notices()}>
          {(notice) => (
            <div class={`notice ${notice.tone}`} role={notice.tone === 'error' ? 'alert' : undefined}>
              <span>{notice.message}</span>
              <button class="quiet" aria-label="Dismiss" onMouseDown={keepFocus} onClick={() => dismiss(notice)}>
                <X size={14} />
              </button>
            </div>
          )}
        </For>
      </div>
    ),
  };
}
