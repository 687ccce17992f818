// SPDX-License-Identifier: GPL-3.0-or-later
//
// The bed of a VOF mesh as an area mesh, and along its rim the patches that
// stand there.

#ifndef swm_bedMesh_H
#define swm_bedMesh_H

#include "files/meshes/bedPlan.H"
#include "vof/twins/bed/bedSide.H"
#include "vof/twins/vofProblem.H"

namespace Foam
{

class bedMesh
{
public:
    //- With the role of each patch of the VOF mesh, and for one dimension the longest cell if one is wanted
    bedMesh(
        const vofProblem& vof,
        std::vector<patchRole> roles,
        std::optional<scalar> longest);

    const swm::bedPlan& plan() const { return plan_; }

    label nCells() const { return label(plan_.parts.size()); }

    scalar area(const label celli) const
    {
        return swm::polygonArea(plan_.mesh.outline(plan_.mesh.cells[celli]));
    }

    //- Of a value of the columns that a cell stands for, by area
    template<class Value>
    auto mean(const label celli, const Value& valueOf) const
    {
        const auto& parts = plan_.parts[celli];
        if (parts.size() == 1)
        {
            return valueOf(parts[0].face);
        }

        auto sum = 0 * valueOf(parts[0].face);
        scalar weight = 0;
        for (const swm::bedPlan::part& part : parts)
        {
            sum += part.area * valueOf(part.face);
            weight += part.area;
        }
        return sum / weight;
    }

    const std::vector<bedSide>& sides() const { return sides_; }

    //- With a description of each side
    void write(
        const std::filesystem::path& folder,
        const std::vector<swm::sidePatch>& patches) const;

private:
    //- A boundary face that stands over an edge of the rim
    struct upright
    {
        scalar lower;
        scalar upper;
        label facei;
        label patchi;
    };

    using stack = std::vector<upright>;

    //- For each edge, from the bed up
    std::vector<stack> stacksOver(
        const std::vector<swm::polygonEdge>& rim) const;

    //- The lowest of those with the strongest role; -1 if there is none
    label choosePatch(const stack& faces) const;

    bedSide makeSide(
        label patchi,
        const std::vector<swm::polygonEdge>& edges,
        const std::vector<const stack*>& stacks) const;

    const vofProblem& vof_;
    std::vector<patchRole> roles_;
    swm::bedPlan plan_;
    std::vector<bedSide> sides_;
};

} // namespace Foam

#endif
