import { RunStopped } from '../../properties/engine/signals.js';
import { LAWS } from '../../properties/laws/laws.js';
import type { Session } from '../../properties/laws/session.js';
import type { LawOptions } from './run-law.js';
import { checkCustom, checkWavelet, checkWhole, type Findings } from './subjects.js';
import { selects, type Task } from './tasks.js';

export interface TaskChecker {
  /** A run that is stopped meanwhile gives what was found until then, and the reason. */
  checkTask(task: Task, options: Omit<LawOptions, 'subject'>): Promise<Findings & { stopped?: string }>;
}

/** Checks tasks in this process. `proceed` is called before each law, and throws once the run is stopped. */
export const taskChecker = (session: Session, proceed: () => void = () => undefined): TaskChecker => ({
  async checkTask({ scope, subject, laws: ids, properties, names = [] }, options) {
    const laws = LAWS.filter(({ id }) => ids.includes(id));
    const findings: Findings = { results: [] };
    const job = { session, options: { ...options, subject }, findings, proceed };
    try {
      if (scope === 'wavelet') await checkWavelet(laws, selects(properties), job);
      else if (scope === 'custom') await checkCustom(laws, job);
      else await checkWhole(laws, names, job);
      return findings;
    } catch (error) {
      if (!(error instanceof RunStopped)) throw error;
      return { ...findings, stopped: error.message };
    }
  },
});
