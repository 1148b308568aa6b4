import { finishDeepCheck, planDeepCheck, takeReply } from '../../../core/review/steps';

export const reviewOperations = { planDeepCheck, takeReply, finishDeepCheck };
