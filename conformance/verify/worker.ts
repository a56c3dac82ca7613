// The program of a thread of `verify`.
import { type MessagePort, parentPort } from 'node:worker_threads';
import { link } from '../workers/link.js';
import { runTask } from './task.js';

link(parentPort as MessagePort, { runTask });
