import { standIn } from './standIn.mjs';

const PROPOSAL = `# Export implementation

The job streams rows from the database, so memory stays flat.

- Rows per batch: 500
- Download link lifetime: 24 hours`;

await standIn(900, () => PROPOSAL);
