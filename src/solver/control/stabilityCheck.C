// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/control/stabilityCheck.H"
#include "cases/entries/refuse.H"
#include "solver/control/heldTraps.H"

void Foam::stabilityCheck::observe(const scalar leastDepth)
{
    isSuspect_ = heldTraps::faulted()
        || (scheme_.allowsDry() ? leastDepth < 0 : leastDepth <= 0);
}


void Foam::stabilityCheck::check(const scalar courantRate) const
{
    // A run can also run away without a negative depth, in ever shorter steps
    constexpr scalar timeRoundOff = 1e-13;
    const bool stalled =
        runTime_.deltaTValue() < timeRoundOff * mag(runTime_.value());

    label celli = scheme_.overrunCell();
    if (celli < 0 && (isSuspect_ || stalled || runTime_.writeTime()))
    {
        celli = flow_.invalidCell(scheme_.allowsDry());
        celli = celli < 0 && stalled ? flow_.fastestCell() : celli;
    }

    const label rank = returnReduce(
        celli < 0 ? labelMax : label(Pstream::myProcNo()), minOp<label>());
    if (rank == labelMax)
    {
        return;
    }

    if (rank == Pstream::myProcNo())
    {
        const heldTraps traps;
        refuse(
            "system/controlDict",
            "the run went unstable at time ",
            runTime_.value(),
            " s, in the cell at ",
            area_.centre(celli),
            ": h is ",
            flow_.depth(celli),
            " m, after a step at Courant number ",
            courantRate * runTime_.deltaTValue(),
            ". The times already written are intact. Lower maxCo or deltaT, "
            "and check the boundary conditions and sources near that place.",
            scheme_.allowsDry() ? ""
                                : " If it falls dry, use transport MUSCL.");
    }

    // Wait here for the rank that reports to end the run
    returnReduce(rank, minOp<label>());
}
