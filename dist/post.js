#!/usr/bin/env node
require('./index.js').post(__dirname);
