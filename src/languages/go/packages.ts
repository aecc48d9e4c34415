// What the go command says of a package.
import * as z from 'zod';
import { LeveretError } from '../../host/errors.js';
import { askTool, type ToolCall } from '../tools.js';

const files = z.array(z.string()).default([]);

const Package = z.object({
  Dir: z.string(),
  ImportPath: z.string(),
  Name: z.string().default(''),
  Module: z.object({ Path: z.string(), Dir: z.string().default(''), Main: z.boolean().default(false) }).optional(),
  GoFiles: files,
  CgoFiles: files,
  TestGoFiles: files,
  XTestGoFiles: files,
  XTestEmbedFiles: files,
});
export type Package = z.infer<typeof Package>;

/** The go command, as it is run for one package. */
export interface Go extends ToolCall {
  cwd: string;
  program: string;
  tags: string[];
}

/** Go's runtime has compare hooks of its own behind the tag `libfuzzer`, which would clash with the driver's. */
export const tagsFlag = ({ tags }: Go): string => `-tags=${tags.filter((tag) => tag !== 'libfuzzer').join()}`;

export function describePackage(go: Go, path: string): Package {
  const { answer, messages } = askTool([go.program, 'list', '-e', '-json', '-buildvcs=false', tagsFlag(go), path], go);
  const listed = Package.safeParse(JSON.parse(/^\{[^]*?^\}/m.exec(answer)?.[0] ?? '{}'));
  if (!listed.success)
    throw new LeveretError(
      `go finds no package ${path} from ${go.cwd}. Check the path, and that go.mod lists its module.`,
      messages || answer,
    );
  return listed.data;
}
