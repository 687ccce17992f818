// SPDX-License-Identifier: GPL-3.0-or-later
//
// The friction of side walls, each with any bed law:
//
//     sideWalls { banks { type Manning; n 0.012; } }
//
// wallShares.H spreads them over the cells, and sideWallTerm brakes those.

#ifndef swm_sideWalls_H
#define swm_sideWalls_H

#include "solver/bedLaws/bedLaw.H"
#include "solver/boundaries/patchGhosts.H"
#include "solver/sources/flowSource.H"

namespace Foam
{

class sideWalls : public flowSource
{
public:
    sideWalls(
        const swmProperties& properties,
        const fvMesh& mesh,
        const areaMesh& area,
        swm::flowState& flow,
        patchGhosts& ghosts);

    bool advance(scalar start, scalar end) override;
    bool allowsLocalSteps() const override;

private:
    //- Of one entry
    class wall;

    const swm::flowState& flow_;
    std::vector<std::shared_ptr<wall>> walls_;
};

} // namespace Foam

#endif
