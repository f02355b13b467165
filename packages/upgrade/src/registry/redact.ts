import type { Npmrc } from './settings/layer.js';

function listSecrets(npmrc: Npmrc): string[] {
  return Object.entries(npmrc).flatMap(([key, value]) => {
    if (typeof value !== 'string' || value.startsWith('${')) return [];
    if (key.endsWith(':_authToken')) return [value];
    if (!/:_(auth|password)$/.test(key)) return [];
    const decoded = Buffer.from(value, 'base64').toString();
    return [value, key.endsWith('_auth') ? decoded.slice(decoded.indexOf(':') + 1) : decoded];
  });
}

/** Makes a function that blanks the settings' tokens and passwords, and any in a URL, in a text. */
export function createRedactor(npmrc: Npmrc): (text: string) => string {
  // Blanking a letter or two everywhere would garble the text, and give them away.
  const secrets = listSecrets(npmrc)
    .filter((secret) => secret.length >= 4)
    .sort((a, b) => b.length - a.length);
  return (text) =>
    secrets
      .reduce((result, secret) => result.replaceAll(secret, '***'), text)
      .replace(/(?<=:\/\/)[^\s/]+@/g, '***@');
}
