#!/usr/bin/env node
require('./index.js').cli(__dirname);
