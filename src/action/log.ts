import * as core from '@actions/core';
import { defuse, quoted, type Log } from '../host/log.js';

export const actionLog: Log = {
  info: (message) => {
    core.info(defuse(message));
  },
  warn: (message) => {
    core.warning(defuse(message));
  },
  quote: (text) => {
    if (text.trim()) core.info(quoted(text));
  },
  fold: (title) => {
    core.startGroup(defuse(title));
    return core.endGroup;
  },
};
