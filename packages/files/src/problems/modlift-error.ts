/** A failure that the user can act on: `message` names the cause and `hint` says what to do next. */
export class ModliftError extends Error {
  override readonly name = 'ModliftError';
  readonly code: string;
  readonly hint: string | undefined;

  constructor(code: string, message: string, options: { hint?: string; cause?: unknown } = {}) {
    super(message, { cause: options.cause });
    this.code = code;
    this.hint = options.hint;
  }
}
