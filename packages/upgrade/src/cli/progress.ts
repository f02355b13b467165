import { type Style, toOneLine } from '../report/text/style.js';

export interface Progress {
  label: string;
  done?: number;
  total?: number;
}

const spinner = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';

/** One line that fits the window: a bar when the amount of work is known, else a spinner. */
export function formatProgress(progress: Progress, frame: number, style: Style): string {
  const { label, done = 0, total } = progress;
  const room = Math.max(0, style.width - 3);
  const text = toOneLine(total ? `${label} ${done}/${total}` : label).slice(0, room);
  const line = `${style.cyan(spinner[frame % spinner.length]!)} ${text}`;

  const length = Math.min(30, room - text.length - 1);
  if (!total || length < 5) return line;
  const filled = Math.round(length * Math.min(1, done / total));
  return `${line} ${style.cyan('━'.repeat(filled))}${style.dim('─'.repeat(length - filled))}`;
}
