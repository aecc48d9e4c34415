#!/usr/bin/env node
import * as entries from './bundle/index.js';

await entries.actionPost();
