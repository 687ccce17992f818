// SPDX-License-Identifier: GPL-3.0-or-later
//
// Depth-averaged momentum: d(h Um)/dt + A dU/dx + g h grad(zb)
//     = h gAlong + div(nuH h grad(Um)) + sources

{
    fvVectorMatrix UmEqn(
        fvm::ddt(h, Um) + transport.momentum()
        == h() * gAlong + horizontalMixing(Um) + sources(h, Um));

    solveConstrained(UmEqn, sources);
}
