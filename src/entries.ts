// The one bundle's doors. Each file in dist/ that can be run opens one, and loads only what lies behind it.

export async function cli(): Promise<void> {
  const args = process.argv.slice(2);
  // Not for users: a build's `cargo` and the like come back here.
  process.exitCode = await (args[0] === '--build-command'
    ? (await import('./languages/command.js')).performBuildCommand(args.slice(1))
    : (await import('./cli/main.js')).main(args));
}

export async function compiler(language: 'cc' | 'cxx'): Promise<void> {
  process.exitCode = await (await import('./cli/compiler.js')).compile(language, process.argv.slice(2));
}

export async function actionMain(): Promise<void> {
  await (await import('./action/main.js')).main();
}

export async function actionPost(): Promise<void> {
  await (await import('./action/post.js')).post();
}
