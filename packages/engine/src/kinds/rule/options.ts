import { ModliftError } from '@modlift/files';

interface ValuesByType {
  string: string;
  number: number;
  boolean: boolean;
  list: string[];
}

/** One option of a rule. With no `default` and no `required` it may be `undefined`. */
export type OptionDeclaration = {
  [Type in keyof ValuesByType]: {
    type: Type;
    default?: Readonly<ValuesByType[Type]>;
    required?: boolean;
    choices?: readonly (string | number)[];
    description?: string;
  };
}[keyof ValuesByType];

export type OptionDeclarations = Record<string, OptionDeclaration>;

type Given<Declared extends OptionDeclaration> = Declared extends {
  type: 'string' | 'number';
  choices: readonly (infer Choice)[];
}
  ? Choice
  : ValuesByType[Declared['type']];

/** The values that a rule gets for the options that it declares. */
export type OptionValues<Declared> = {
  [Name in keyof Declared]: Declared[Name] extends OptionDeclaration
    ? Declared[Name] extends { default: unknown } | { required: true }
      ? Given<Declared[Name]>
      : Given<Declared[Name]> | undefined
    : never;
};

// Flags arrive as text, or as whatever the command line took them for.
const readers: {
  [Type in keyof ValuesByType]: (value: unknown) => ValuesByType[Type] | undefined;
} = {
  string: (value) =>
    typeof value === 'string' || typeof value === 'number' ? String(value) : undefined,
  number: (value) => {
    const number = typeof value === 'string' && value.trim() ? Number(value) : value;
    return Number.isFinite(number) ? (number as number) : undefined;
  },
  boolean: (value) => [true, false].find((option) => String(option) === String(value)),
  list: (value) => {
    if (Array.isArray(value)) return value.map(String);
    return readers.string(value)?.split(',');
  },
};

/** The types that an option may have. */
export const optionTypes = Object.keys(readers);

/** The given options, with the declared ones checked, converted and filled in. */
export function readOptions(
  declarations: OptionDeclarations,
  given: Record<string, unknown>,
): Record<string, unknown> {
  const declared = Object.entries(declarations).map(([name, declaration]) => [
    name,
    readOption(name, declaration, Object.hasOwn(given, name) ? given[name] : undefined),
  ]);
  return { ...given, ...Object.fromEntries(declared) };
}

function readOption(name: string, declaration: OptionDeclaration, given: unknown): unknown {
  const { type, choices, description } = declaration;
  const refuse = (reason: string) =>
    new ModliftError('invalid-option', `The option \`${name}\` ${reason}.`, {
      hint: `Pass --${name}=<${choices?.join('|') ?? type}>${description ? `: ${description}` : '.'}`,
    });

  if (given === undefined) {
    if (declaration.required) throw refuse('is required');
    return declaration.default;
  }
  const value = readers[type](given);
  if (value === undefined) throw refuse(`must be a ${type}, not ${JSON.stringify(given)}`);
  if (choices && [value].flat().some((item) => !choices.includes(item as string | number))) {
    throw refuse(`must be one of ${choices.join(', ')}, not ${JSON.stringify(given)}`);
  }
  return value;
}
