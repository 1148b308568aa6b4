import { standIn } from './standIn.mjs';

const BRIEF = `# Invoice export

An accountant picks a month and gets its invoices as one CSV file.
The file is prepared in the background, and a download link is sent by e-mail.`;

await standIn(500, () => BRIEF);
