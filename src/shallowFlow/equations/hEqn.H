// SPDX-License-Identifier: GPL-3.0-or-later
//
// Continuity: dh/dt + div(h Um) = sources

{
    fvScalarMatrix hEqn(fvm::ddt(h) + transport.mass() == sources(h));

    solveConstrained(hEqn, sources);
    sources.correct(h);
}
