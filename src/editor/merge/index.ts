import type { Services } from '../frame/services';

// PENDING
export const registerMerge: (services: Services) => void = () => {};
