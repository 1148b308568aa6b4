import { standIn } from './standIn.mjs';

const DESIGN = `# Export design

A queued job writes the CSV file to object storage.

- Download link lifetime: 15 minutes
- Rows per batch: 500`;

await standIn(1400, () => DESIGN);
