export const SPECTRAL_METHODS = [] as const;
