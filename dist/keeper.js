#!/usr/bin/env node
require('./index.js').keeper(__dirname);
