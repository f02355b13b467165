// One run that does every kind of file operation. As a program, it is killed at one of them:
//   node sample-run.js <root> <apply|undo> <which write>
import { beginTransaction, ChangeSet, undoLastRun } from '@modlift/files';
import { interceptFiles } from './faults.js';

export const sampleFiles = { edited: 'old', 'gone/removed': 'removed', 'turned/inner': 'moved' };

export function planSample(root) {
  const project = new ChangeSet(root);
  project.write('edited', Buffer.from('new'), 0o755);
  project.remove('gone/removed');
  project.move('turned/inner', 'made/moved');
  project.writeText('turned', 'a file where a folder was');
  return project.changes();
}

export function applySample(root, changes) {
  const transaction = beginTransaction(root, { title: 'Sample', changes, touches: ['lockfile'] });
  try {
    transaction.write();
    transaction.commit();
  } catch (error) {
    transaction.rollback();
    throw error;
  }
}

if (process.argv[1] === import.meta.filename) {
  const [root, step, fatal] = process.argv.slice(2);
  const changes = step === 'apply' && planSample(root);
  let writes = 0;
  interceptFiles(root, ({ isWrite }) => isWrite && writes++ === Number(fatal) && 'SIGKILL');
  if (changes) applySample(root, changes);
  else undoLastRun(root);
}
