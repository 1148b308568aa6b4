import type { CheckReport } from './checkReport';

// PENDING
export const formatMarkdown: (report: CheckReport) => string = () => '';
