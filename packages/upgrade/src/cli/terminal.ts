import { createStyle, type Style, toPrintable } from '../report/text/style.js';
import { formatProgress, type Progress } from './progress.js';

export interface OutputMode {
  json?: boolean;
  silent?: boolean;
  debug?: boolean;
}

const clearLine = '\r\u001B[2K';
const redrawInterval = 80;

/** All output goes through here, so that nothing tears the progress line or spoils `--json`. */
export class Terminal {
  readonly mode: OutputMode;
  readonly style: Style = createStyle(process.stdout);
  /** Whether a person is watching, and not a pipe or a CI log. */
  readonly isLive = isLive(process.stdout);
  #progress: Progress | undefined;
  #timer: NodeJS.Timeout | undefined;
  #frame = 0;

  constructor(mode: OutputMode) {
    this.mode = mode;
    process.stdout.on('error', ignoreClosedPipe);
  }

  get isQuiet(): boolean {
    return Boolean(this.mode.json || this.mode.silent);
  }

  get canAsk(): boolean {
    return this.isLive && Boolean(process.stdin.isTTY) && !this.isQuiet;
  }

  /** Prints the command's own output: lines, or bytes as they are. */
  print(output: string[] | Uint8Array): void {
    if (this.isQuiet || output.length === 0) return;
    this.#write(process.stdout, Array.isArray(output) ? `${output.join('\n')}\n` : output);
  }

  /** Prints a file that was asked for, which `--silent` does not hold back. */
  printFile(bytes: Uint8Array): void {
    if (!this.mode.json) this.#write(process.stdout, Buffer.concat([bytes, Buffer.from('\n')]));
  }

  /** Prints what is not the command's output, such as a codemod's `console.log`, on stderr. */
  printAside(text: string): void {
    if (!this.mode.silent) this.#write(process.stderr, text.endsWith('\n') ? text : `${text}\n`);
  }

  printError(message: string, hint?: string): void {
    const style = createStyle(process.stderr);
    const lines = [`${style.red('Error:')} ${toPrintable(message)}`];
    if (hint) lines.push(toPrintable(hint));
    this.#write(process.stderr, `${lines.join('\n')}\n`);
  }

  /** Shows what is under way, on a line that other output scrolls above. */
  showProgress(progress: Progress): void {
    if (this.isQuiet || !this.isLive || !isLive(process.stderr)) return;
    const isNew = progress.label !== this.#progress?.label;
    this.#progress = progress;
    this.#timer ??= setInterval(() => this.#draw(), redrawInterval).unref();
    if (isNew) this.#draw();
  }

  endProgress(): void {
    if (this.#progress) process.stderr.write(clearLine);
    clearInterval(this.#timer);
    this.#progress = this.#timer = undefined;
  }

  #draw(): void {
    if (!this.#progress) return;
    const line = formatProgress(this.#progress, this.#frame++, createStyle(process.stderr));
    process.stderr.write(clearLine + line);
  }

  #write(stream: NodeJS.WriteStream, output: string | Uint8Array): void {
    if (this.#progress) process.stderr.write(clearLine);
    stream.write(output);
  }
}

function isLive(stream: NodeJS.WriteStream): boolean {
  const { CI = '', TERM } = process.env;
  return Boolean(stream.isTTY) && TERM !== 'dumb' && ['', '0', 'false'].includes(CI);
}

/** `modlift major | head` closes the pipe early, which must not end a run half-way. */
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE' && error.code !== 'EIO') throw error;
}
