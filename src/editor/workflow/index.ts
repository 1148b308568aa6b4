import type { Services } from '../frame/services';

// PENDING
export const registerWorkflow: (services: Services) => void = () => {};
