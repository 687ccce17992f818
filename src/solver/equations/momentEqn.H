// SPDX-License-Identifier: GPL-3.0-or-later
//
// Moments: d(h a_i)/dt + A dU/dx - body forces
//     = div(nuH h grad(a_i)) - drainage a_i + sources

for (label i = 1; i <= fields_.nMoments(); ++i)
{
    volVectorField& a = fields_.moment(i);

    fvVectorMatrix momentEqn(
        fvm::ddt(h, a) + transport.moment(i)
        == horizontalMixing(a) - fvm::Sp(drainage, a) + sources(h, a));

    solveConstrained(momentEqn, sources);
}
