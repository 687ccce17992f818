// SPDX-License-Identifier: GPL-3.0-or-later
//
// Continuity: dh/dt + div(h Um) = sources
//
// A sink takes no more water than there is.

fvScalarMatrix hEqn(fvm::ddt(h) + transport.mass() == sources(h));

solveConstrained(hEqn, sources);
sources.correct(h);
h.primitiveFieldRef() = max(h.primitiveField(), scalar(0));
