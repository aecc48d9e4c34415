import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { parser } from '../support/programs.js';
import { budget, BUILD, buildWithGcc, Project } from '../support/project.js';
import { needs } from '../support/tools.js';

buildWithGcc();

test("in a container, where the checkout is another user's, a git from before 2.38 still finds the base", async () => {
  const project = new Project();
  const base = project.commit({ 'parse.c': parser() });
  project.commit({ 'parse.c': parser().replace('200', '201') });
  project.env = {
    PATH: `${dirname(needs('git-2.37'))}:${process.env.PATH}`,
    HOME: project.path('..'),
    // Git's own switch for this case, which otherwise takes root to set up.
    GIT_TEST_ASSUME_DIFFERENT_OWNER: '1',
  };
  expect((await project.shell("git -c 'safe.directory=*' status")).stderr).toContain('dubious ownership');
  expect(await project.json('run', '--build', BUILD, '--base', base, ...budget(5000))).toMatchObject({
    verdict: 'pass',
    findings: [{ status: 'preexisting' }],
    change: { lines: 1 },
  });
  expect(project.has('../.gitconfig')).toBe(false);
});
