import { syncBuiltinESMExports } from 'node:module';
import nock from 'nock';

nock.disableNetConnect();
nock.enableNetConnect(/^(127\.0\.0\.1|localhost|\[?::1\]?)(:\d+)?$/);
// Without this, modules that imported node:http before nock patched it would go round the block.
syncBuiltinESMExports();
