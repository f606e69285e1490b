import { execFileSync } from 'node:child_process';

// A dialect says what random programs are made of (see programs.js), and how they are run. `run` gives for
// each program its output and final values, and whether it ended with an exception.

export const lines = (text) => text.trim().split(/\n\s*/);

export const batch = (command, args) => (programs) =>
  JSON.parse(execFileSync(command, args, { input: JSON.stringify(programs), maxBuffer: 2 ** 30 }));
