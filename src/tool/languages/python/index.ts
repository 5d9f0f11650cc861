import type { Language } from '../language.js';

export const python: Language = {
  name: 'python',
  extensions: ['py'],
  leftOut: [
    '**/migrations/**/*.py',
    '**/alembic/**/versions/**/*.py',
    '**/conftest.py',
    '**/test_*.py',
    '**/*_test.py',
    '**/tests.py',
  ],
  readFiles: async (paths, files) => (await import('./folder.js')).readFiles(paths, files),
  readModule: async (path, files) => (await import('./module.js')).readModule(path, files),
};
