// A Slurm cluster of one node, with its own key, ports and folder. It needs no root, and no job
// can reach a real cluster that this machine belongs to.

import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function waitUntil(what, holds) {
  for (let tries = 0; !holds(); tries++) {
    assert.ok(tries < 600, `Gave up waiting until ${what}.`);
    await pause(500);
  }
}

async function settings(folder) {
  const { username } = userInfo();
  return `ClusterName=manual
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=${await freePort()}
SlurmdPort=${await freePort()}
SlurmUser=${username}
SlurmdUser=${username}
AuthInfo=socket=${folder}/munge.socket
StateSaveLocation=${folder}
SlurmdSpoolDir=${folder}
SlurmctldPidFile=${folder}/slurmctld.pid
SlurmdPidFile=${folder}/slurmd.pid
ProctrackType=proctrack/pgid
MailProg=/bin/true
SlurmdParameters=config_overrides
SchedulerParameters=batch_sched_delay=0,sched_interval=1
NodeName=localhost NodeAddr=127.0.0.1 CPUs=1
PartitionName=all Nodes=localhost Default=YES
`;
}

/** Calls `submit` with the environment that leads to the cluster, and waits for its jobs. */
export async function withSlurm(submit) {
  const folder = mkdtempSync(join(tmpdir(), 'firedrill-slurm-'));
  const SLURM_CONF = join(folder, 'slurm.conf');
  writeFileSync(SLURM_CONF, await settings(folder));
  writeFileSync(join(folder, 'munge.key'), randomBytes(128), { mode: 0o600 });
  const env = { ...process.env, SLURM_CONF, PATH: `${process.env.PATH}:/usr/sbin` };
  const daemons = [];
  const start = (program, ...args) => {
    const daemon = spawn(program, args, { env, cwd: folder, stdio: 'ignore' });
    daemons.unshift({ daemon, ended: once(daemon, 'close') });
  };
  const ask = (program, ...args) => `${execFileSync(program, ['--noheader', ...args], { env })}`;
  try {
    const files = { socket: 'socket', 'key-file': 'key', 'pid-file': 'pid', 'seed-file': 'seed' };
    const paths = Object.entries(files).map(([flag, end]) => `--${flag}=${folder}/munge.${end}`);
    // It would otherwise insist on a socket that every user can reach.
    start('munged', '--foreground', '--force', ...paths);
    await waitUntil('MUNGE starts', () => existsSync(join(folder, 'munge.socket')));
    start('slurmctld', '-D');
    start('slurmd', '-D', '-N', 'localhost');
    await waitUntil('the node is ready', () => ask('sinfo', '--format=%t').trim() === 'idle');
    const output = submit({ SLURM_CONF });
    await waitUntil('the jobs end', () => ask('squeue') === '');
    assert.match(ask('squeue', '--states=all', '--format=%T'), /^(COMPLETED\n)+$/);
    return output;
  } finally {
    for (const { daemon, ended } of daemons) {
      daemon.kill();
      await ended;
    }
    rmSync(folder, { recursive: true, force: true });
  }
}
