// Every build flushes its journal to the disk several times. Only a power cut could tell, so the tests do not wait for it.
import fs from 'node:fs/promises';

// Node does not export the class of file handles.
const handle = await fs.open(import.meta.filename);
Object.getPrototypeOf(handle).sync = () => Promise.resolve();
await handle.close();
