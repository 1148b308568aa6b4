import type { Services } from '../frame/services';

// PENDING
export const registerReview: (services: Services) => void = () => {};
