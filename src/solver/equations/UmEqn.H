// SPDX-License-Identifier: GPL-3.0-or-later
//
// Depth-averaged momentum: d(h Um)/dt + A dU/dx + g h grad(zb) - body forces
//     = div(nuH h grad(Um)) - drainage Um + sources

fvVectorMatrix UmEqn(
    fvm::ddt(h, Um) + transport.momentum()
    == horizontalMixing(Um) - fvm::Sp(drainage, Um) + sources(h, Um));

solveConstrained(UmEqn, sources);
