import type { Services } from '../frame/services';

// PENDING
export const registerContracts: (services: Services) => void = () => {};
