/* oxlint-disable eqeqeq */

/** Typed as numbers so that the operators compile. They get any primitives, as in the program. */
type Operation = (a: number, b: number) => unknown;

/** Engines may round powers differently, so only exact ones are folded. */
function power(base: number, exponent: number): unknown {
  if (exponent > 1024) throw new RangeError('Too large to write out.');
  const result = base ** exponent;
  if (typeof result === 'number' && !Number.isSafeInteger(result)) throw new RangeError('Inexact.');
  return result;
}

function shift(value: number, count: number): unknown {
  if (typeof count === 'bigint' && count > 1024) throw new RangeError('Too large to write out.');
  return value << count;
}

/** The operators of one operand. */
export const UNARY: Partial<Record<string, Operation>> = {
  '!': (a) => !a,
  '-': (a) => -a,
  '+': (a) => +a,
  '~': (a) => ~a,
  typeof: (a) => typeof a,
  void: () => undefined,
};

/** The tests of equality, beside which an environment variable may count as text. */
export const COMPARISONS: Partial<Record<string, Operation>> = {
  '===': (a, b) => a === b,
  '!==': (a, b) => a !== b,
  '==': (a, b) => a == b,
  '!=': (a, b) => a != b,
};

/** The other operators of two operands. */
export const BINARY: Partial<Record<string, Operation>> = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': power,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': shift,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => a >>> b,
};

/** Global functions whose result depends on their arguments alone. */
export const FUNCTIONS = new Map<string, (...values: never[]) => unknown>(
  Object.entries({
    Boolean,
    Number,
    String,
    parseInt,
    parseFloat,
    isNaN,
    'Number.parseInt': parseInt,
    'Number.isNaN': Number.isNaN,
    'Number.isInteger': Number.isInteger,
    'JSON.parse': JSON.parse,
    'Object.is': Object.is,
    'Math.abs': Math.abs,
    'Math.ceil': Math.ceil,
    'Math.floor': Math.floor,
    'Math.max': Math.max,
    'Math.min': Math.min,
    'Math.round': Math.round,
    'Math.trunc': Math.trunc,
  }),
);

/** Methods of strings that do not depend on the locale. */
export const STRING_METHODS =
  /^(startsWith|endsWith|includes|indexOf|slice|charAt|trim|to(Lower|Upper)Case)$/;
