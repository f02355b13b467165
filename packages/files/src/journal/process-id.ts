import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { hasCode } from '../problems/system-error.js';

/** Names a process beyond doubt: its id alone may pass to another process, or be another host's. */
export interface ProcessId {
  pid: number;
  /** When it started, in the system's own unit, or `0` where the system does not say. */
  started: string;
  host: string;
}

/** What this process writes in a lock's name. */
export function identifyThisProcess(): ProcessId {
  const started = readStatus(process.pid)?.started ?? '0';
  return { pid: process.pid, started, host: identifyHost() };
}

/** A process on another host cannot be looked at, so it has to count as running. */
export function mayBeRunning({ pid, started, host }: ProcessId): boolean {
  if (host !== identifyHost()) return true;
  const status = readStatus(pid);
  if (status) return status.state !== 'Z' && status.started === started;
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return hasCode(error, 'EPERM');
  }
}

function identifyHost(): string {
  return createHash('sha256').update(hostname()).digest('hex').slice(0, 8);
}

/** Fields 3 and 22 of Linux's proc_pid_stat(5). The name before them may hold spaces. */
function readStatus(pid: number): { state?: string; started?: string } | undefined {
  try {
    const text = readFileSync(`/proc/${pid}/stat`, 'latin1');
    const fields = text.slice(text.lastIndexOf(')') + 2).split(' ');
    return { state: fields[0], started: fields[19] };
  } catch {
    return undefined;
  }
}
