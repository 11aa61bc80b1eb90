#!/usr/bin/env node
require('./index.js').main(__dirname);
