// The package under test: this checkout's, or the build of the commit that `--beside` names.
export const qt = await import(process.env.BENCH_PACKAGE ?? 'rxjs-qt');
