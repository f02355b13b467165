import { STATUS_CODES } from 'node:http';
import { ModliftError } from '@modlift/files';
import { describeError } from '../project/read-file.js';
import { createRedactor } from './redact.js';
import type { Npmrc } from './settings/layer.js';

function hintAtCredentials(npmrc: Npmrc, source: string): string {
  const host = `//${URL.parse(source)?.host}/`;
  const credentials = Object.entries(npmrc).filter(([key]) => key.startsWith(host));
  const unset = credentials
    .map(([, value]) => /^\$\{(\w+)\}$/.exec(String(value))?.[1])
    .find(Boolean);
  if (unset) return `Its token comes from the environment variable ${unset}, which is not set.`;
  return credentials.length > 0
    ? "Check that its token in the package manager's settings is current and may read this package."
    : `If it needs a login, run \`npm login\` or set ${host}:_authToken in .npmrc.`;
}

function explain(error: unknown, subject: string, source: string, npmrc: Npmrc): string[] {
  const { statusCode, code = '' } = error as { statusCode?: number; code?: string };
  if (statusCode) {
    const status = `${statusCode} ${STATUS_CODES[statusCode] ?? ''}`.trim();
    const message = `The registry ${source} answered ${status} for ${subject}.`;
    const credentials = hintAtCredentials(npmrc, source);
    if (statusCode === 401 || statusCode === 403) return ['registry-refused', message, credentials];
    if (statusCode === 404) {
      return ['not-on-registry', message, `Check the name and the registry. ${credentials}`];
    }
    return ['registry-failed', message, 'Try again later, or ask whoever runs it.'];
  }
  if (code === 'EINTEGRITY') {
    const message = `The tarball of ${subject} from ${source} does not match its checksum.`;
    return [
      'integrity',
      message,
      'None of it was run. Try again, and tell whoever runs the registry.',
    ];
  }

  const proxy = npmrc['https-proxy'] ?? npmrc.proxy;
  const isTimeout = /TIMEOUT|TIMEDOUT/.test(code) || /timeout/i.test(describeError(error));
  const cause = describeError(error).replace(/^.*reason: /, '') || code;
  return [
    'registry-unreachable',
    `Cannot get ${subject} from the registry ${source}: ${isTimeout ? 'the request timed out' : cause}.`,
    /CERT|SIGNATURE/.test(code)
      ? "Set `cafile` in .npmrc to the certificate of the registry's authority."
      : `Check the network, the registry's address and the proxy${proxy ? ` (${proxy})` : ''}.`,
  ];
}

/** Names the registry and the cause. It has no `cause`, since that may hold credentials. */
export function explainFailure(
  error: unknown,
  request: { subject: string; source: string; npmrc: Npmrc },
): ModliftError {
  if (error instanceof ModliftError) return error;
  const { subject, source, npmrc } = request;
  const [code, ...texts] = explain(error, subject, source, npmrc);
  const [message, hint] = texts.map(createRedactor(npmrc));
  return new ModliftError(code!, message!, { hint });
}
