// The package under test: this checkout's, or the build that `--beside` has made of another commit.
export const qt = await import(process.env.BENCH_PACKAGE ?? 'rxjs-qt');
