import X from 'lucide-solid/icons/x';
import { createSignal, For, type JSX } from 'solid-js';
import { keepFocus } from './roving-focus';
import './notices.css';

const SHOWN_MS = 5000;
const MOST_SHOWN = 3;

interface Notice {
  message: string;
  tone: 'info' | 'error';
  topic: string;
}

/** A passing message. An error stays until it is dismissed, or until the next message on its `topic`. */
export type Notify = (message: string, tone?: Notice['tone'], topic?: string) => void;

export interface Notices {
  notify: Notify;
  dismiss(topic: string): void;
  View(): JSX.Element;
}

export function createNotices(): Notices {
  const [notices, setNotices] = createSignal<Notice[]>([]);
  const dismiss = (notice: Notice): void => void setNotices((shown) => shown.filter((other) => other !== notice));
  return {
    notify(message, tone = 'info', topic = message) {
      const notice = { message, tone, topic };
      setNotices((shown) => [...shown.filter((other) => other.topic !== topic), notice].slice(-MOST_SHOWN));
      if (tone === 'info') setTimeout(() => dismiss(notice), SHOWN_MS);
    },
    dismiss: (topic) => void setNotices((shown) => shown.filter((other) => other.topic !== topic)),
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
