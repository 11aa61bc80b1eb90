import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';

const SAMPLE_MILLISECONDS = 20;

function readOrEmpty(file) {
  try {
    return fs.readFileSync(file, 'utf8');
  } catch {
    return ''; // The process has just ended.
  }
}

/** The PSS of a process and all its descendants, in megabytes. */
function treeMemory(root) {
  const pids = fs.readdirSync('/proc').filter((name) => /^\d+$/.test(name));
  const parents = pids.map((pid) => /\) \S (\d+)/.exec(readOrEmpty(`/proc/${pid}/stat`))?.[1]);
  const memoryOf = (pid) => {
    const own = Number(/^Pss:\s+(\d+)/m.exec(readOrEmpty(`/proc/${pid}/smaps_rollup`))?.[1] ?? 0) / 1024;
    return pids
      .filter((_child, index) => parents[index] === pid)
      .reduce((total, child) => total + memoryOf(child), own);
  };
  return memoryOf(String(root));
}

/** Runs a command to its end. Sampling memory costs time, so it is done only when asked for. */
export async function measure([program, ...args], { cwd, env, samplesMemory = false }) {
  const start = performance.now();
  const child = spawn(program, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });
  let tail = '';
  let megabytes = 0;
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (chunk) => (tail = tail.slice(-1000) + chunk.subarray(-1000)));
  const sample = () => (megabytes = Math.max(megabytes, treeMemory(child.pid)));
  const timer = samplesMemory ? setInterval(sample, SAMPLE_MILLISECONDS) : undefined;
  const [exit] = await once(child, 'close');
  clearInterval(timer);
  if (exit !== 0) throw new Error(`${program} ${args.join(' ')} ended with ${exit}:\n${tail}`);
  return { seconds: (performance.now() - start) / 1000, megabytes };
}

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];
