#!/usr/bin/env node
require('./loader/index.cjs').start((entries) => entries.compiler('cxx'));
