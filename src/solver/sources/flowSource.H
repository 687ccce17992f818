// SPDX-License-Identifier: GPL-3.0-or-later
//
// A source that needs no fvMatrix. It is chosen by its type
// in constant/swmProperties:
//
//     sources { storm { type rain; rate 1.4e-5; } }
//
// Ours are TermSources. One in a library of its own works through the flow's
// fields, as examples/HortonInfiltration does.

#ifndef swm_flowSource_H
#define swm_flowSource_H

#include "cases/area/areaMesh.H"
#include "cases/fields/fieldFiles.H"
#include "core/sweeps/flowState.H"
#include "addToRunTimeSelectionTable.H"

namespace Foam
{

class flowSource
{
public:
    TypeName("flowSource");

    //- One that brings or takes water calls flow.enableInflow() when it is made
    declareRunTimeSelectionTable(
        autoPtr,
        flowSource,
        dictionary,
        (const entries& in,
         const fvMesh& mesh,
         const areaMesh& area,
         swm::flowState& flow),
        (in, mesh, area, flow));

    virtual ~flowSource() = default;

    //- Goes on to a step. Returns whether its inflow differs from the last one's.
    virtual bool advance(scalar /*start*/, scalar /*end*/) { return false; }

    //- Adds its mean over that step to flow.inflow [m/s]. A sink is negative,
    //  and takes no more than there is.
    virtual void addInflow(swm::flowState&) const {}

    //- Adds its forces to flow.expectedSources, for the scheme's half step. One
    //  that has any calls flow.enableExpectedSources() when it is made.
    virtual void expectForces(swm::flowState&) const {}

    //- Adds them to flow.rates, which hold the transport by then
    virtual void addForces(swm::flowState&) {}

    //- Calls visit(cell, rate, concentration) where it brings water in that step,
    //  with what that holds of a tracer. Else its water counts as clean.
    using inflowVisitor = std::function<void(label, scalar, scalar)>;
    virtual void forInflows(const word& /*tracer*/, const inflowVisitor&) const
    {
    }

    //- Refuses to bring any tracer but these
    virtual void requireTracers(const wordList&) const {}

    //- Whether cells may take local time steps under it. They may if it adds
    //  no forces, and its inflow does not depend on the flow.
    virtual bool allowsLocalSteps() const { return false; }

    //- Called when the flow has reached a time: once all sources are made, and after
    //  each step. All ranks call it.
    virtual void reach(swm::flowState&, scalar /*time*/) {}

    //- Brings any fields of its own up to date, before they are looked at
    virtual void updateFields() {}

    //- Tells of what it could not do. All ranks call it, at each write and after
    //  the last step.
    virtual void report(bool /*isLast*/) {}

    //- The greatest square of the Courant rate that the water of a step would
    //  have on dry land, on any rank
    virtual scalar courantRateSqr(scalar /*start*/, scalar /*end*/) const
    {
        return 0;
    }
};

} // namespace Foam

#endif
