import type { Services } from '../frame/services';

// PENDING
export const registerAgents: (services: Services) => void = () => {};
