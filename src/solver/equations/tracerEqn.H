// SPDX-License-Identifier: GPL-3.0-or-later
//
// A tracer's mean or moment: d(h c)/dt + its transport and mixing
//     = load - drainage c - decay h c + sources

fvScalarMatrix tracerEqn(
    fvm::ddt(h, c) + transport
    == load - fvm::Sp(drainage + decay, c) + sources(h, c));

solveConstrained(tracerEqn, sources);
sources.correct(c);
