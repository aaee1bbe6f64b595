// Only there to end a spec that hangs: no spec measures time.
jasmine.DEFAULT_TIMEOUT_INTERVAL = Number(process.env.SPEC_TIMEOUT ?? 300_000);
