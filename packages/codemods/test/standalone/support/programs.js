import fc from 'fast-check';

/** The defines that generated programs use, as typed on the command line. */
export const DEFINES = {
  YES: 'true',
  NO: 'false',
  ZERO: '-0',
  NEGATIVE: '-2',
  HUGE: '10n',
  NOTHING: 'undefined',
  NOT_A_NUMBER: 'NaN',
  'env.MODE': '"use strict"',
  'env.EMPTY': 'null',
};

/** Sets the same values as globals, and gives a program the means to leave a trace. */
export const PRELUDE = `
  var env = {};
  ${Object.entries(DEFINES)
    .map(([name, value]) => `this.${name} = ${value};`)
    .join('\n')}
  var trace = [];
  var show = (value) => Object.is(value, -0) ? '-0' : Object(value) === value ? typeof value : typeof value + value;
  var log = (value) => { if (trace.push(show(value)) > 500) throw new RangeError(); return value; };
  var box = { get read() { return log('read'); }, method() { 'use strict'; return log(this === box); } };
`;

const oneOf = (...values) => fc.constantFrom(...values);
const weighted = (weight, arbitrary) => ({ weight, arbitrary });

/** A template whose holes are arbitraries. */
function code(strings, ...holes) {
  return fc.tuple(...holes).map((values) => String.raw({ raw: strings }, ...values));
}

const name = oneOf('a', 'b', 'c', 'd');
const functionName = oneOf('f', 'g');
const flag = fc.oneof(oneOf('YES', 'NO'), oneOf(...Object.keys(DEFINES)));
const literal = oneOf(
  '0',
  '1',
  '2.5',
  '3n',
  "''",
  "'x'",
  'null',
  'true',
  'undefined',
  '[]',
  '`a\n  b`',
);
const end = oneOf(';\n', '\n', '\n', '; ', ' // note\n');
const operator = oneOf(...'+ - * / % ** === !== == != < >= & | << >>>'.split(' '));

const { block } = fc.letrec((tie) => {
  const [expression, statement, list] = ['expression', 'statement', 'block'].map(tie);
  const operand = fc.oneof(flag, name, code`(${expression})`, code`log(${expression})`);
  const test = fc.oneof(flag, code`!${flag}`, expression);
  const body = fc.oneof(code`{\n  ${list}}\n`, code`{ ${list}} `, tie('simple'));
  const clause = fc.oneof(
    code`case ${operand}: ${list}`,
    code`case ${flag}: ${list}break${end}`,
    code`case ${flag}: { ${list}break }\n`,
  );
  return {
    expression: fc.oneof(
      { maxDepth: 3 },
      weighted(3, fc.oneof(flag, flag, literal, name, oneOf('box.read', 'box.method', 'missing'))),
      weighted(2, code`log(${expression})`),
      weighted(2, code`${operand} ${operator} ${operand}`),
      weighted(3, code`${operand} ${oneOf('&&', '||', '??')} ${operand}`),
      weighted(2, code`${operand} ${oneOf('&&', '||')} ${operand} ${oneOf('&&', '||')} ${operand}`),
      weighted(3, code`${operand} ? ${expression} : ${expression}`),
      code`${oneOf('!', '-', '+', '~', 'typeof ', 'void ')}${operand}`,
      code`${operand}-${flag}`,
      code`(${expression}, ${expression})`,
      code`(${name} = ${expression})`,
      code`${operand}.toString()`,
      code`(${test} ? box.method : ${operand})()`,
      code`\`<\${${expression}}>\``,
      code`[${expression}][0]`,
      code`(() => ${flag} ? { a: ${expression} }.a : { YES }.YES)()`,
      code`${functionName}()`,
    ),
    simple: fc.oneof(
      { maxDepth: 3 },
      weighted(4, code`log(${expression})${end}`),
      weighted(2, code`${expression}${end}`),
      weighted(2, code`var ${name} = ${expression}${end}`),
      weighted(4, code`if (${test}) ${body}`),
      weighted(4, code`if (${test}) ${body}else ${body}`),
      weighted(2, code`try { ${list}} catch (error) { log(error.name) }\n`),
      code`return ${expression}${end}`,
      code`if (${test}) break${end}`,
      code`for (const step of [1, 2]) ${body}`,
      code`while (${oneOf('NO', 'ZERO', 'log(1) && NO')}) ${body}`,
      code`switch (${flag}) { ${clause}${oneOf('', 'default: log(7);\n')}${clause}}\n`,
    ),
    statement: fc.oneof(
      { maxDepth: 3 },
      weighted(6, tie('simple')),
      weighted(2, code`${oneOf('const', 'let')} ${name} = ${expression}${end}`),
      code`const ${oneOf('YES', 'NaN', 'undefined', 'env')} = ${literal}${end}`,
      code`const ${functionName} = () => ${expression}${end}`,
      code`function ${functionName}(${oneOf('', 'a', 'NO')}) { ${list}}\n`,
    ),
    block: fc.array(statement, { minLength: 1, maxLength: 3 }).map((lines) => lines.join('')),
  };
});

/** Programs that use the defines in every position. Some do not parse, and many throw. */
export const program = code`function main(a, b) {
${oneOf('', "'use strict'\n")}var c = 5, d; function f() { return log('f') } function g() { return YES }
for (const once of [1]) {
${block}}
{
${block}}
log([a, b, c, d].map(show).join())
}`;
