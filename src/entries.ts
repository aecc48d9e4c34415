// The one bundle's doors. Each file in dist/ that can be run opens one, and loads only what lies behind it.

export async function cli(): Promise<void> {
  process.exitCode = await (await import('./cli/main.js')).main(process.argv.slice(2));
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
