// SPDX-License-Identifier: GPL-3.0-or-later
//
// What lies beyond zeroGradient, the condition of a side that is left open.
//
// A copy of the water inside lets waves and rivers out. But over an uneven bed
// the copy feeds on itself: it drains or fills a lake, and pours down a
// hillside. So each edge remembers its depth h0 and outward speed u0 at the
// start, and holds the copy to a bound that depends on what it was then:
//
//   lake    No wave comes in that is higher than the one going out. With
//           R = un +- 2 sqrt(g h), |R- - R0-| <= |R+ - R0+|. The edge then
//           cannot add energy.
//   slope   Dry land, or water that follows the bed. No more comes in than
//           max(h0 |u0|, h0 |un|).
//   flat    Water over a flat bed needs no bound.
//
// Copied moments feed on themselves too, beyond any open condition. So over an
// uneven bed none is greater than the mean speed, as in any flow whose profile
// the bed's friction has made.
//
// The field openEdges keeps (h0, u0, kind) on its patches, for a restart.

#ifndef swm_openEdges_H
#define swm_openEdges_H

#include "solver/boundaries/edgeCondition.H"
#include "solver/boundaries/openBed.H"
#include "fvMesh.H"

#include <map>

namespace Foam
{

class openEdges
{
public:
    //- For some patches, from the start time's file or else from the flow
    openEdges(
        const fvMesh& mesh,
        const areaMesh& area,
        const swm::flowState& flow,
        const swm::openBed& bed,
        const labelList& patches);

    //- Bounds the copies beyond a patch, if it is one of them. With onlyOut,
    //  only where water leaves.
    void bound(label patchi, patchStates& states, bool onlyOut) const;

    //- Bounds a moment that has been copied beyond any patch
    void boundMoment(patchStates& states, label i) const;

    //- Warns once of each patch that has let in much more than it did at the
    //  start, given the volumes that have left this rank. All ranks call it.
    void warnOfInflow(const scalarField& outflows, scalar volume);

    //- Writes the field at the current time, if any edge has a bound
    void write() const;

private:
    enum kind
    {
        unknown,
        flat,
        slope,
        lake
    };

    struct start
    {
        scalar depth;
        scalar speed;
        kind was;
    };

    struct openPatch
    {
        std::vector<start> edges;

        //- Through all of it on this rank, at the start [m3/s]
        scalar inflow = 0;

        bool hasWarned = false;
    };

    void readStarts();

    const fvMesh& mesh_;
    scalar startTime_;
    bool isLevel_;
    std::map<label, openPatch> patches_;
    bool hasBounds_ = false;
};

} // namespace Foam

#endif
