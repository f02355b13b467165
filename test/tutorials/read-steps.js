/**
 * The steps on a tutorial's page. A block below a path is a file; `sh` is commands, which must fail
 * if it says `sh fails`; `text` is part of what the commands above it print. Any other block is a
 * mistake, since nothing would check it.
 */
export function readSteps(page) {
  const steps = [];
  for (const [block, path, info, body] of page.matchAll(
    /(?:^`(\S+)`\n\n)?^```(.*)\n([\s\S]*?)^```$/gm,
  )) {
    const last = steps.at(-1);
    if (path) steps.push({ path, content: body });
    else if (/^sh( fails)?$/.test(info))
      steps.push({ script: body, fails: info !== 'sh', prints: '' });
    else if (info === 'text' && last?.prints === '') last.prints = body.trim();
    else throw new Error(`Nothing checks this block:\n${block}`);
  }
  return steps;
}
