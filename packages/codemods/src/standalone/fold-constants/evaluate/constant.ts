export type Primitive = undefined | null | boolean | number | bigint | string;

/** The value of an expression that has no effects, and cannot throw. */
export interface Constant {
  value: Primitive;
  /** It depends on a `--define`. Only such expressions are rewritten. */
  isDefined: boolean;
  /** For an environment variable: the text that it stands for beside a string. */
  asText?: string;
}

/** Longer results would make the code harder to read than the expression did. */
const LONGEST = 1000;

/** Runs an operation on known values. One that throws is left for the program to throw. */
export function compute(
  operands: (Constant | undefined)[],
  operation: (...values: never[]) => unknown,
): Constant | undefined {
  if (!operands.every((operand) => operand !== undefined)) return undefined;
  try {
    const value = operation(...(operands.map((operand) => operand.value) as never[])) as Primitive;
    if (Object(value) === value || String(value).length > LONGEST) return undefined;
    return { value, isDefined: operands.some((operand) => operand.isDefined) };
  } catch {
    return undefined;
  }
}

/** The operands of a comparison, where `process.env.A === 'true'` holds for `A=true`. */
export function align(
  left: Constant | undefined,
  right: Constant | undefined,
): (Constant | undefined)[] {
  const beside = (own: typeof left, other: typeof left): typeof left =>
    own?.asText !== undefined && typeof other?.value === 'string'
      ? { ...own, value: own.asText }
      : own;
  return [beside(left, right), beside(right, left)];
}
