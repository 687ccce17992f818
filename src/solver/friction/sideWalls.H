// SPDX-License-Identifier: GPL-3.0-or-later
//
// The friction of side walls, each with any bed law:
//
//     sideWalls { banks { type Manning; n 0.012; } }
//
// With p the length of wall for unit area (wallShares.H), the walls add p h to
// the wetted perimeter. A rough law takes the hydraulic radius h/(1 + p h) for
// its depth, and so does a rough bed beside it (Einstein 1934). A smooth law
// takes h/(1/2 + p h), which gives the laminar flow in a duct of any shape of
// rectangle to 6 %.

#ifndef swm_sideWalls_H
#define swm_sideWalls_H

#include "solver/bedLaws/bedLaw.H"
#include "solver/boundaries/patchGhosts.H"
#include "solver/sources/stiffForces.H"

namespace Foam
{

class sideWalls : public stiffForces
{
public:
    sideWalls(
        const swmProperties& properties,
        const fvMesh& mesh,
        const areaMesh& area,
        swm::flowState& flow,
        patchGhosts& ghosts);

private:
    //- Of one entry
    struct wall
    {
        autoPtr<bedLaw> law;

        //- What the law takes for its flow: our speeds, at the wall's radius
        std::unique_ptr<swm::flowState> seen;

        std::vector<scalar> shares;
    };

    void solve(scalar deltaT, scalar elapsed) override;

    //- What a law takes for its depth in a cell that is h deep
    scalar radius(bool isRough, label celli, scalar h) const;

    std::vector<wall> walls_;

    //- Of all that have friction
    std::vector<scalar> shares_;

    bool hasRoughWall_ = false;
    bool bedRubs_;
};

} // namespace Foam

#endif
