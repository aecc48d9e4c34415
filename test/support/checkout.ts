import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { Project, ROOT } from './project.js';

/** What a clone has, with nothing installed. */
export function freshCheckout() {
  const checkout = new Project();
  for (const name of ['dist', 'native', 'corpus-templates', 'examples', 'fuzz', 'action.yml', 'package.json']) {
    cpSync(join(ROOT, name), checkout.path(name), { recursive: true, filter: (path) => !path.includes('/.leveret') });
  }
  return checkout;
}
