import {
  describeError,
  isModliftError,
  Stopped,
  timedOut,
  toLoadError,
  type Failure,
} from '../chain/failures.js';
import { loadStep } from '../chain/load-step.js';
import { runChain } from '../chain/run-chain.js';
import type { Setting } from '../chain/run-step.js';
import type { FileJob, FileOutcome, Step, Supervisor } from '../chain/step.js';
import { Loader } from '../loading/loader.js';
import { intercept } from './intercept.js';
import type { Notice, Replies, Request, Requests } from './protocol.js';
import { supervise, type Call } from './supervise.js';

/** How a host reaches whoever it works for. */
export interface Link {
  notify(notice: Notice): void;
  /** Told before each piece of work, so that a crash or a hang can be put down to it. */
  beat?(job: number, step: number): void;
  /** Goes to the folder that a codemod is to see as `process.cwd()`. */
  enter(folder: string): void;
  /** A time limit for the host to keep itself, when nothing watches it from outside. */
  timeout?: number;
}

/** Short enough for smooth progress, and for little to be lost in a crash. */
const turnLength = 50;

/** Holds loaded codemods and answers requests, in a worker process or in the caller's thread. */
export class Host implements Supervisor {
  readonly #link: Link;
  #steps: Step[] = [];
  #setting!: Setting;
  #job = -1;
  #call: Call<unknown> | undefined;
  #hasPrinted = false;
  /** Steps below this have run on the current file before, and have had their say. */
  #firstNewStep = 0;

  constructor(link: Link) {
    this.#link = link;
    intercept();
  }

  async answer(request: Request): Promise<Replies[keyof Replies]> {
    [this.#job, this.#firstNewStep] = [-1, 0];
    if (request.type === 'load') return this.#load(request);
    if (request.type === 'files') return { outcomes: await this.#runJobs(request.jobs) };
    const { runProjectStep } = await import('../kinds/project/index.js');
    return runProjectStep(this.#setting, request);
  }

  beat(step: number): void {
    this.#link.beat?.(this.#job, step);
  }

  watch<Result>(step: number, work: () => Result | Promise<Result>): Promise<Result> {
    const { notify, enter, timeout } = this.#link;
    const isReplay = step < this.#firstNewStep;
    this.beat(step);
    enter((this.#steps[step] as Step).cwd);

    const call = supervise(work, {
      onOutput: (stream, text) => {
        this.#hasPrinted = true;
        if (!isReplay) notify({ type: 'output', step, stream, text });
      },
      onLateError: async (error) => {
        const failure = await describeError(error, this.#setting.modules);
        notify({ type: 'late-failure', step, failure });
      },
    });
    this.#call = call;
    if (!timeout) return call.result;
    const timer = setTimeout(() => this.stop(timedOut(timeout)), timeout);
    return call.result.finally(() => clearTimeout(timer));
  }

  /** Gives up on the codemod that is being waited for. */
  stop(failure: Failure): void {
    this.#call?.fail(new Stopped(failure));
  }

  async #load({ root, steps, modules, options }: Requests['load']): Promise<Replies['load']> {
    const loader = new Loader(modules);
    this.#steps = steps;
    this.#setting = { root, steps: [], modules, supervisor: this, options };

    for (const [index, step] of steps.entries()) {
      try {
        const loaded = await this.watch(index, () => loadStep(step, index, loader, options));
        this.#setting.steps.push(loaded);
      } catch (error) {
        const { code, message, hint } = isModliftError(error)
          ? error
          : toLoadError(await describeError(error, modules), step.codemod);
        return { refusal: { code, message, hint } };
      }
    }
    return { wants: this.#setting.steps.map(({ wants }) => wants) };
  }

  async #runJobs(jobs: FileJob[]): Promise<FileOutcome[]> {
    const outcomes: FileOutcome[] = [];
    const end = performance.now() + turnLength;
    this.#hasPrinted = false;

    for (const [index, job] of jobs.entries()) {
      this.#job = index;
      this.#firstNewStep = job.failures ? Math.max(...job.failures.keys()) : 0;
      outcomes.push(await runChain(this.#setting, job));
      // Outcomes not yet handed in are worked out again after a crash, and would print twice.
      if (this.#hasPrinted || job.failures || performance.now() > end) break;
    }
    return outcomes;
  }
}
