// SPDX-License-Identifier: GPL-3.0-or-later
//
// The water as the non-hydrostatic terms see it, the geometry of its links, and
// its pressure.

#ifndef swm_waveFields_H
#define swm_waveFields_H

#include "core/mesh/cellLinks.H"
#include "core/pressure/pressureKernels.H"
#include "core/sweeps/flowState.H"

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
        //  thin water. It is zero where the pressure is hydrostatic.
        scale,

        //- The divergence of u by the means at the edges, as the pressure's force
        //  is. With any other, the shear would feed noise on an irregular mesh.
        spreading,

        //- A vector: Du/Dt under hydrostatic pressure
        acceleration,

        nMotions = acceleration + 2
    };

    //- The components of bedShape
    enum
    {
        bedSlope = 0,

        //- The slopes of the two components of that
        bedCurvature = 2
    };

    //- Leaves all links open, under very deep water. All ranks call it.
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
    bool isRegular = true;

    //- Both are empty if it is flat
    blockField bed;
    blockField bedShape;

    //- How far the bed stands above what a mild slope could reach
    blockField steps;

    //- 1 where water can leave the mesh
    blockField openings;

    //- What was last read, and whether its moments are times the depth
    const blockField* state = nullptr;
    bool isConserved = false;

    //- h and u. A ghost with no cell in it is dry.
    blockField columns;

    blockField motion;
    blockField divergence;

    //- The terms of the right-hand side that need no neighbour
    blockField forcing;

    //- For each block: whether the surface falls from it by more than the discount
    //  of breakingSweeps.H
    std::vector<int> falls;

    //- How far the surface stands above the water near it, less that discount
    blockField heights;

    //- The way out of a hydrostatic zone [m]
    blockField reach;

    //- P, and that of the step before
    blockField pressure;
    blockField earlier;

    //- Whether the guess goes on along the line through those two
    bool extrapolates = false;

    //- P/scale
    blockField unknown;

    //- G P; during a solution, that over h
    blockField gradient;

    // The rest is for a mesh that is not regular: see gradientSweeps.H

    //- The components of linkStates
    enum
    {
        tilt,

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
