// Vitest runs this file again for each test file, and the files that it imports only once in a worker.
import './loopback-only.js';
import './no-disk-flush.js';
import './properties.js';
import './remembered-scrypt.js';
