import fs from 'node:fs';
import path from 'node:path';
import { referencePages } from './pages.js';

const FOLDER = 'docs/reference';
const pages = await referencePages();
fs.rmSync(FOLDER, { recursive: true, force: true });
for (const [name, text] of Object.entries(pages)) {
  fs.mkdirSync(path.dirname(path.join(FOLDER, name)), { recursive: true });
  fs.writeFileSync(path.join(FOLDER, name), text);
}
