import fc from 'fast-check';

// A fixed seed makes every run the same. Set PROPERTY_SEED to explore other inputs.
fc.configureGlobal({ seed: Number(process.env.PROPERTY_SEED ?? 20_261_221) });
