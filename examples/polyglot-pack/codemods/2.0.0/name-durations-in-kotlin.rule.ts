import { defineRule } from 'modlift/engine';

export default defineRule({
  language: 'kotlin',
  pattern: 'AcmeToast.show($TEXT, $MILLIS)',
  constraints: { MILLIS: { regex: '^[0-9]+$' } },
  fix(match, { fill }) {
    const length = Number(match.getMatch('MILLIS')?.text()) > 3000 ? 'LONG' : 'SHORT';
    return fill(match, `AcmeToast.show($TEXT, AcmeToast.${length})`);
  },
});
