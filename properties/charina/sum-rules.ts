import * as fc from 'fast-check';
import { type KnownOrders, knownOrders, rankedParameters } from '../../generators/multiwavelets.js';
import { constructCharina } from '../../src/charina/construct.js';
import { firstMoment, firstSumRule } from '../../src/charina/masks.js';
import { blockedBank, diagonalBank, mixedBank } from '../../src/charina/multiwavelets.js';
import { matrixSumRuleOrder, matrixVanishingMoments } from '../../src/charina/sum-rules.js';
import type { Bank, MatrixBank } from '../../src/documents.js';
import { kronecker, multiply } from '../../src/linalg/arithmetic.js';
import { build, identity } from '../../src/linalg/matrix.js';
import { remember } from '../../src/remember.js';
import { completeBank } from '../../src/steffen/complete.js';
import { regularFilter } from '../../src/steffen/regular.js';
import { exactly, type Residual } from '../../src/verdict/residual.js';
import { theorem } from '../property.js';
import { charina } from '../sources.js';
import { missSize, refuted } from './map-theorem.js';

/** Turns the first two filters of a bank into each other by an angle. The bank stays unitary. */
function turn(bands: number, multiplicity: number, angle: number) {
  const plane = [
    [Math.cos(angle), -Math.sin(angle)],
    [Math.sin(angle), Math.cos(angle)],
  ];
  return kronecker(
    build(bands, bands, (i, j) => plane[i]?.[j] ?? Number(i === j)),
    identity(multiplicity),
  );
}

export const sumRules = theorem({
  id: 'charina.sum-rules',
  source: charina('(2), (3), (27) and (28)'),
  statement:
    'In a unitary bank of any rank, p(1) v = v with p(w) v = 0 at the other roots of unity holds exactly when q(1)* v = 0 does, and F(1) alone decides it.',
  generator: fc.tuple(rankedParameters(), missSize()).map(([drawn, miss]) => ({ ...drawn, miss })),
  cost: 2,
  subject: { constructCharina },
  async measure({ parameters, vectors, miss }, { constructCharina }) {
    const map = await constructCharina(parameters);
    const rotation = turn(parameters.bands, parameters.multiplicity, miss);
    const nearMiss = map.map((coefficient) => multiply(coefficient, rotation));
    return vectors.flatMap((v) => [
      ...firstSumRule(map, v),
      ...firstMoment(map, v),
      refuted('(2)', firstSumRule(nearMiss, v)),
      refuted('(3)', firstMoment(nearMiss, v)),
    ]);
  },
});

const regularBank = remember(32, (bands: number, order: number) =>
  completeBank(regularFilter({ bands, order }), bands),
);

/** The scalar banks, which have exactly the given orders. */
export const scalarBanks = ({ bands, orders }: Omit<KnownOrders, 'mixing'>): Bank[] =>
  orders.map((order) => regularBank(bands, order));

function hasOrder(bank: MatrixBank, order: number, rank: number): Residual[] {
  const rules = matrixSumRuleOrder(bank);
  const moments = matrixVanishingMoments(bank);
  return [
    exactly('the number of sum rules', rules.order, order),
    exactly('the number of vanishing moments', moments.order, order),
    exactly('the rank', rules.rank, rank),
    exactly('the order is clear of rounding', rules.sharp && moments.sharp, true),
  ];
}

export const fullRankOrder = theorem({
  id: 'charina.full-rank-order',
  source: charina('after (3)'),
  statement:
    'A unitary mixture of scalar wavelets has full rank, with as many sum rules and vanishing moments as the one that has fewest.',
  generator: knownOrders(3, 8),
  cost: 4,
  subject: { diagonalBank },
  async measure(input, { diagonalBank }) {
    const bank = mixedBank(await diagonalBank(scalarBanks(input)), input.mixing);
    return hasOrder(bank, Math.min(...input.orders), input.orders.length);
  },
});

export const rankOneOrder = theorem({
  id: 'charina.rank-one-order',
  source: charina('after (3), and section 4.1.2'),
  statement:
    'The shifts of a scalar wavelet of order K, taken r at a time and mixed, are a multiwavelet of rank one with exactly K sum rules and K vanishing moments.',
  generator: knownOrders(3, 5),
  cost: 4,
  subject: { blockedBank },
  async measure({ bands, orders, mixing }, { blockedBank }) {
    const [scalar] = scalarBanks({ bands, orders });
    return hasOrder(mixedBank(await blockedBank(scalar, orders.length), mixing), orders[0], 1);
  },
});
