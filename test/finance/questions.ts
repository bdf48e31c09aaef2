/** Seeded command text of every kind that has a figure for its answer. */
import fc from 'fast-check';
import { ask } from '../support/bot.ts';
import { compounding, goalText, puzzle, scenario, textOf } from './scenarios.ts';

/** Half are free of the costs that leave a goal with no formula. */
const goal = fc.tuple(puzzle, fc.boolean()).map(([{ values, solve }, plain]) => {
  const given = plain ? { ...values, tax: undefined, taxed: undefined, increase: undefined } : values;
  return goalText(given, solve, Math.round(Number(ask(textOf(given)).answer)));
});

const conversion = fc
  .tuple(fc.constantFrom('apy', 'apr'), fc.integer({ min: -2000, max: 9000 }), compounding)
  .map(([command, hundredths, compound]) => `${command} ${textOf({ rate: hundredths / 100, compound })}`);

export const questions = fc
  .oneof(
    { arbitrary: scenario.map(textOf), weight: 3 },
    { arbitrary: scenario.map((values) => `${textOf(values)} solve=interest`), weight: 1 },
    { arbitrary: goal, weight: 5 },
    { arbitrary: conversion, weight: 1 },
  )
  .filter((text) => ask(text).status === 'answer');
