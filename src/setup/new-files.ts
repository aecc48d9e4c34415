// Files that are added to the project. None is overwritten, and all can be taken back if they prove useless.
import { lstatSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { describeError, LeveretError } from '../host/errors.js';

export class NewFiles {
  readonly written: string[] = [];
  /** Files that were there already. */
  readonly kept: string[] = [];
  private readonly made: string[] = [];

  constructor(private readonly root: string) {}

  has(path: string): boolean {
    return lstatSync(join(this.root, path), { throwIfNoEntry: false }) !== undefined;
  }

  /** Writes a file, or a folder of them. Returns false if something of that name is there. */
  offer(path: string, content: string | Map<string, Buffer>): boolean {
    const name = relative(this.root, join(this.root, path));
    try {
      if (this.has(path)) {
        this.kept.push(name);
        return false;
      }
      for (const [inner, data] of typeof content === 'string' ? [['', content] as const] : content) {
        const file = join(this.root, path, inner);
        this.made.push(mkdirSync(dirname(file), { recursive: true }) ?? file);
        writeFileSync(file, data, { flag: 'wx' });
      }
    } catch (error) {
      throw new LeveretError(`Cannot write ${name}: ${describeError(error)}. Check the folder's permissions.`);
    }
    this.written.push(name);
    return true;
  }

  takeBack(): void {
    for (const path of this.made.splice(0)) rmSync(path, { recursive: true, force: true });
    this.written.length = this.kept.length = 0;
  }
}
