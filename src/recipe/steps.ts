// What a Dockerfile asks for, as data. Paths are the image's, such as /src/zlib, unless they say otherwise.
import type { Environment } from '../host/environment.js';

export interface Copy {
  kind: 'copy';
  text: string;
  /** Patterns in the folder that the image is built from. */
  sources: string[];
  /** Ends in `/` or `/.` if it was written so. */
  destination: string;
  /** ADD unpacks a tar archive. */
  unpacks: boolean;
}

export interface Clone {
  kind: 'clone';
  text: string;
  url: string;
  options: string[];
  destination: string;
  /** The git commands that follow it there, such as a checkout. */
  then: string[][];
  /** After `||`: other clones to try in its place. */
  otherwise: Clone[];
  /** The line goes on if it fails. */
  optional: boolean;
}

/** A `cp` or `mv` from one place in the image to another, which is how many recipes get their build.sh. */
export interface Transfer {
  kind: 'duplicate' | 'move';
  text: string;
  sources: string[];
  destination: string;
}

/** How many recipes get their seeds. */
export interface Zip {
  kind: 'zip';
  text: string;
  /** Where the command runs. */
  folder: string;
  options: string[];
  sources: string[];
  destination: string;
}

export type Step =
  | Copy
  | Clone
  | Transfer
  | Zip
  | { kind: 'folder' | 'removal'; text: string; destination: string }
  | { kind: 'file'; text: string; destination: string; content: string };

export interface Image {
  base: string;
  steps: Step[];
  /** What ENV sets. */
  environment: Environment;
  workdir: string;
  /** The Debian packages that it installs. */
  packages: string[];
  /** The commands that are not carried out. */
  skipped: string[];
}

export const IMAGE_FOLDERS = { SRC: '/src', OUT: '/out', WORK: '/work' };

const SYSTEM_FOLDER = /^\/(bin|boot|dev|etc|home|lib\w*|media|mnt|opt|proc|root|run|sbin|srv|sys|tmp|usr|var)?(\/|$)/;

/** Whether a build can have this path to itself. The system's folders are the host's. */
export function isPrivatePath(path: string): boolean {
  return !SYSTEM_FOLDER.test(path);
}
