// SPDX-License-Identifier: GPL-3.0-or-later
//
// The water as the non-hydrostatic terms see it, the geometry of its links, and
// its pressure.

#ifndef swm_waveFields_H
#define swm_waveFields_H

#include "core/mesh/cellLinks.H"
#include "core/pressure/pressureKernels.H"
#include "core/sweeps/flowState.H"
#include "core/waves/waveMedium.H"

namespace swm
{

struct waveFields
{
    //- The rows of a block's geometry: the inverse of the sum of c d d over its
    //  links, in the order of cellStencils::fitRow; then these for each side
    static constexpr int nFitRows = 3;
    enum sideRow
    {
        normal = 0,
        conductance = 2,
        distance,
        nSideRows
    };

    //- The components of motion
    enum
    {
        //- Of a depth no less than dryDepth
        perDepth,

        //- The system is for P/scale, which keeps its rows alike in deep and in
        //  thin water.
        scale,

        //- The divergence of u by the means at the edges, as the pressure's force
        //  is. With any other, the shear would feed noise on an irregular mesh.
        spreading,

        //- The V of pressureEquation.H
        rise,

        //- Vectors: du/dt under hydrostatic pressure, and u.grad u
        acceleration,
        advection = acceleration + 2,

        nMotions = advection + 2
    };

    //- The components of ground
    enum
    {
        //- From 0 to 1: how far the bed deflects a fast flow
        deflection,

        //- The vertical velocity on the bed, u.grad zb
        climb,

        //- A quarter of the vertical acceleration there
        lift,

        // Vectors
        bedSlope,

        //- What a slope's greater area and speed add to the friction on q_0
        addedFriction = bedSlope + 2,

        nGrounds = addedFriction + 2
    };

    //- The bits of marks: whether any cell of a block has these
    enum
    {
        //- A fall of more than the discount of breakingSweeps.H
        hasFall = 1,

        hasStep = 2,
        hasSteepBed = 4
    };

    struct mode : pressureMode
    {
        //- Its P, and that of the step before
        blockField pressure;
        blockField earlier;
    };

    //- All ranks call it
    waveFields(
        const edgeMesh& mesh,
        const flowState& flow,
        cellsBeyond& beyond,
        const pressureKernels& sweeps);

    const flowParameters& parameters;
    const pressureKernels& kernels;
    cellLinks links;

    rowTable geometry;
    std::vector<int> geometryOfBlock;

    //- Whether, on all ranks, each edge is square to its link and halves it, to
    //  within a few per cent
    bool isMeshRegular = true;

    //- That, and no wet bed is steep. K is then a two-point Laplacian.
    bool isRegular = true;

    //- Both are empty if it is flat
    blockField bed;
    blockField ground;

    //- 1 where water can leave the mesh
    blockField openings;

    //- The reach, in depths, for a fall, a bank, a cliff or a corner that a stream goes round
    blockField steps;

    //- 1 where water ends within the mesh. A closed link would hold it back as a wall does.
    blockField shores;

    //- What was last read, and whether its moments are times the depth
    const blockField* state = nullptr;
    bool isConserved = false;

    //- h and u. A ghost with no cell in it is dry.
    blockField columns;

    blockField motion;
    blockField divergence;

    //- From 0 to 1: how far the surface is steeper than a wave's can be
    blockField steepness;

    //- The bound on |P|, over the hydrostatic g h^2/2
    blockField mostShare;

    //- dh/dt
    blockField filling;

    std::vector<int> marks;

    //- How far the surface stands above the water near it, less that discount
    blockField heights;

    //- The way out of a hydrostatic zone [m]
    blockField reach;

    //- From 1, to 0 in such a zone: how much of the divergence moves the water vertically
    blockField share;

    std::vector<mode> modes;

    //- That of the mode which is being solved for
    double alpha = 1;

    //- P; during a solution, that of a trial
    blockField pressure;

    //- Whether the guess goes on along the line through those two
    bool extrapolates = false;

    //- P/scale
    blockField unknown;

    //- What the pressure takes from q_0 in unit time. During a solution, the
    //  acceleration that G P gives, times alpha.
    blockField gradient;

    // The rest is for a system that is not regular: see gradientSweeps.H

    //- The components of linkStates
    enum
    {
        weight,
        otherWeight,

        //- The two-point part of K is the sum of this times D^2
        stiffness,

        nLinkStates
    };

    //- For each side of each block, as the system was set up
    blockField linkStates;

    // Vectors
    blockField slopes;
    blockField pulls;
};

} // namespace swm

#endif
