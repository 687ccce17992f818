// SPDX-License-Identifier: GPL-3.0-or-later
//
// A scheme that takes a flowState through time. A step is
//
//     rate = scheme.begin();        choose deltaT from the Courant rate
//     scheme.transport(deltaT);     flow.rates holds the transport term
//     scheme.finish(deltaT, ...);   flow.conserved is at the new time
//
// None of them allocates.

#ifndef swm_transportScheme_H
#define swm_transportScheme_H

#include "core/sweeps/kernelSet.H"

#include <memory>

namespace swm
{

//- What lies beyond the boundary edges
class ghostCells
{
public:
    enum class stage
    {
        //- Each cell's own state, at the start of the step
        centres,

        //- The state at the edge, in the middle of the step. Over an uneven
        //  bed it has the components bedRiseIndex and surfaceRiseIndex too.
        edges
    };

    //- What a boundary edge leads to
    enum class side
    {
        cells,
        mirror,
        condition
    };

    //- A part of a step, for local time steps
    struct stepPart
    {
        //- As shares of the step
        double from = 0;
        double to = 1;

        //- The edges with a mirror that it needs; null for all
        const std::vector<int>* mirrors = nullptr;
    };

    virtual ~ghostCells() = default;

    //- The ghost slots of a conserved state hold the state inside each edge.
    //  Replace it with the state outside.
    virtual void fill(blockField& conserved, stage when) = 0;

    //- The same for a scalar, which is zero beyond a boundary with no cells
    virtual void exchange(blockField& scalar) = 0;

    //- For slopes, after the stage centres: where the state at an edge is
    //  given, the ghost takes the line through it from the cell inside
    virtual void extrapolate(blockField&) {}

    //- Corrects the rates of edges whose discharge is given
    virtual void imposeDischarges(blockField&) {}

    //- Whether the water sticks to a boundary edge, if it has a horizontal viscosity
    virtual bool isNoSlip(int /*boundaryEdge*/) const { return false; }

    // Only ranks, mirrors and local time steps need the rest

    virtual side sideOf(int /*boundaryEdge*/) const { return side::condition; }

    //- The calls that follow are for that part, and the stage centres for its end
    virtual void takePart(const stepPart&) {}

    //- Gives the ghosts on the side cells the scalars of those cells, for
    //  their own. Leaves all others as they are.
    virtual void swapWithCells(blockField&) {}

    virtual double greatestOfRanks(const double mine) const { return mine; }

    virtual double sumOfRanks(const double mine) const { return mine; }
};


class transportScheme
{
public:
    //- Who adds the rates and the other explicit terms to the state
    enum class update
    {
        inPlace, // finish() does
        byCaller // the caller has; finish() applies friction alone
    };

    //- The names of the schemes; the first is the default
    static std::vector<std::string> names();

    static std::unique_ptr<transportScheme> New(
        const std::string& name,
        const edgeMesh& mesh,
        flowState& flow,
        ghostCells& ghosts,
        const kernelSet& kernels);

    virtual ~transportScheme() = default;

    //- Whether cells may be dry
    virtual bool allowsDry() const = 0;

    //- For a scheme that stays finite even so: a cell in which the last step
    //  was far too long, or -1
    virtual int overrunCell() const { return -1; }

    virtual bool hasLocalSteps() const { return false; }

    //- Lets the steps that follow be longer than some cells can take, where that
    //  saves work. Those take shorter ones within transport(), up to a Courant
    //  number; zero forbids it. The caller may then add nothing to the rates.
    virtual void allowLocalSteps(double /*maxCourant*/) {}

    //- Whether the scheme itself applies the flow's column terms, edge laws,
    //  carried components and log law. Else that is left to its caller.
    virtual bool hasAllPhysics() const { return false; }

    //- What the caller will do in the steps that follow
    struct demands
    {
        //- Look at the rates or the half step of all cells, or change the state
        //  without saying so. Else transport() may already end the step of most.
        bool needsRates = true;

        //- Put water into flowState::expectedSources, and not forces alone
        bool expectsWater = true;

        //- Follow the Courant rate, which may then allow for horizontal mixing
        bool adjustsStep = false;

        //- Leave the horizontal viscosity and the tracers' diffusion to the scheme
        bool mixes = true;
    };

    virtual void expect(const demands&) {}

    //- After begin(): whether it could apply those in a step. The same on all ranks.
    virtual bool mixesOver(double /*deltaT*/) const { return false; }

    //- Starts a step. Returns the greatest Courant number of a unit step, as the
    //  cells will take it.
    virtual double begin() = 0;

    virtual void transport(double deltaT) = 0;

    //- After transport(): h, the velocity and the moments (not times h) in the
    //  middle of the step. Null if the scheme looks at the start alone.
    virtual const blockField* halfStep() const { return nullptr; }

    //- Ends the step. Returns the least depth, or anything positive if all are.
    virtual double finish(double deltaT, update how) = 0;
};

} // namespace swm

#endif
