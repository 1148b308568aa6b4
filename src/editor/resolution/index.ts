import type { Services } from '../frame/services';

// PENDING
export const registerResolution: (services: Services) => void = () => {};
