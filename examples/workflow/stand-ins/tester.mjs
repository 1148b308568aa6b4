import { standIn } from './standIn.mjs';

const risks = ['A month without invoices has no stated result.'];
const first = { status: 'mostly', risks };
const mended = { status: 'warn', summary: 'The brief can be tested, except for an empty month.', risks };

await standIn(500, (prompt) => JSON.stringify(prompt.includes('<feedback>') ? mended : first));
